using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The world bounds of every mesh, in blocks. A block that has not changed is neither measured nor, out of view,
/// opened.
/// </summary>
internal sealed class MeshIndex(SceneTree tree)
{
    private const int BlockSize = 32;

    private static readonly QueryDescription Meshes = new QueryDescription().WithAll<Mesh3D, GlobalTransform3D>();

    private readonly List<Block> _blocks = [];
    private int[] _blockOfEntity = [];

    public bool IsEmpty => _blocks.Count == 0;

    /// <summary>The box round a mesh in its node's space.</summary>
    public static Box3D LocalBounds(in Mesh3D mesh, MeshGeometry? deformed) =>
        (deformed ?? mesh.Mesh?.Value)?.Bounds ?? ShapeKey.BoundsOf(mesh);

    /// <summary>Takes note of the nodes that have moved, which the tree forgets at the next tick.</summary>
    public void NoteMoved()
    {
        if (IsEmpty)
        {
            return;
        }

        foreach (var entity in tree.Transforms3D.Moved)
        {
            if (entity.Index < _blockOfEntity.Length && _blockOfEntity[entity.Index] is > 0 and var number
                && number <= _blocks.Count)
            {
                _blocks[number - 1].HasMoved = true;
            }
        }
    }

    public void Update()
    {
        NoteMoved();
        int used = 0;
        foreach (var chunk in tree.World.Query(Meshes))
        {
            var entities = chunk.Entities;
            var meshes = chunk.GetSpan<Mesh3D>();
            bool isDeformed = chunk.Has<DeformedMesh>();
            for (int start = 0; start < entities.Length; start += BlockSize)
            {
                if (++used > _blocks.Count)
                {
                    _blocks.Add(new Block());
                }

                var block = _blocks[used - 1];
                int count = Math.Min(BlockSize, entities.Length - start);
                if (block.HasMoved || isDeformed
                    || !block.Holds(entities.Slice(start, count), meshes.Slice(start, count)))
                {
                    Measure(used, chunk, start, count);
                }
            }
        }

        _blocks.RemoveRange(used, _blocks.Count - used);
    }

    /// <summary>Adds the visible meshes that may be inside a volume to a list.</summary>
    public void Find(in CullVolume volume, List<Entity> found)
    {
        foreach (var block in _blocks)
        {
            if (block.VisibleCount == 0 || !volume.Touches(block.Bounds))
            {
                continue;
            }

            foreach (ref readonly var mesh in block.Visible.AsSpan(0, block.VisibleCount))
            {
                if (volume.Touches(mesh.Bounds))
                {
                    found.Add(mesh.Entity);
                }
            }
        }
    }

    public static Box3D WorldBounds(in Box3D local, Billboard billboard, in Matrix4x4 matrix)
    {
        if (billboard == Billboard.Off)
        {
            return local.Transformed(matrix);
        }

        var farthest = Vector3.Max(Vector3.Abs(local.Min), Vector3.Abs(local.Max)) * Matrices.ScaleOf(matrix);
        var reach = new Vector3(PortableMath.Length(farthest));
        return new Box3D(matrix.Translation - reach, matrix.Translation + reach);
    }

    private void Measure(int number, Chunk chunk, int start, int count)
    {
        var block = _blocks[number - 1];
        var entities = chunk.Entities.Slice(start, count);
        var meshes = chunk.GetSpan<Mesh3D>().Slice(start, count);
        var places = chunk.GetSpan<GlobalTransform3D>().Slice(start, count);
        var deformed = chunk.Has<DeformedMesh>() ? chunk.GetSpan<DeformedMesh>().Slice(start, count) : [];
        (block.Count, block.VisibleCount, block.HasMoved) = (count, 0, !deformed.IsEmpty);
        for (int i = 0; i < count; i++)
        {
            if (entities[i].Index >= _blockOfEntity.Length)
            {
                Array.Resize(ref _blockOfEntity, (entities[i].Index * 2) + 1);
            }

            _blockOfEntity[entities[i].Index] = number;
            block.Remember(i, entities[i], meshes[i]);
            ref readonly var place = ref places[i];
            var local = LocalBounds(meshes[i], deformed.IsEmpty ? null : deformed[i].Geometry);
            var bounds = WorldBounds(local, meshes[i].Billboard, place.Matrix);
            if (place.HasMoved && place.Glides)
            {
                bounds = bounds.Union(WorldBounds(local, meshes[i].Billboard, place.Previous));
            }

            if (place.IsVisible && Vector3.AllWhereAllBitsSet(Vector3.IsFinite(bounds.Size)))
            {
                block.Bounds = block.VisibleCount == 0 ? bounds : block.Bounds.Union(bounds);
                block.Visible[block.VisibleCount++] = (bounds, entities[i]);
            }
        }
    }

    private sealed class Block
    {
        private readonly Measured[] _measured = new Measured[BlockSize];

        public (Box3D Bounds, Entity Entity)[] Visible { get; } = new (Box3D, Entity)[BlockSize];

        public int Count { get; set; }

        public int VisibleCount { get; set; }

        public bool HasMoved { get; set; }

        public Box3D Bounds { get; set; }

        public void Remember(int index, Entity entity, in Mesh3D mesh) => _measured[index] = new Measured(entity, mesh);

        // Games change components in place, so a change can only be found by looking.
        [MethodImpl(Compile.Hot)]
        public bool Holds(ReadOnlySpan<Entity> entities, ReadOnlySpan<Mesh3D> meshes)
        {
            var measured = _measured.AsSpan(0, entities.Length);
            for (int i = 0; i < measured.Length; i++)
            {
                if (!measured[i].Matches(entities[i], meshes[i]))
                {
                    return false;
                }
            }

            return Count == entities.Length;
        }
    }

    /// <summary>What a mesh's bounds were worked out from, apart from its place.</summary>
    private readonly struct Measured(Entity entity, in Mesh3D mesh)
    {
        private readonly Entity _entity = entity;
        private readonly Vector3 _size = mesh.Size;
        private readonly int _kind = KindOf(mesh);
        private readonly MeshGeometry? _geometry = mesh.Mesh?.Value;

        public bool Matches(Entity other, in Mesh3D now) =>
            _entity == other && _size == now.Size && _kind == KindOf(now) && _geometry == now.Mesh?.Value;

        private static int KindOf(in Mesh3D mesh) =>
            (int)mesh.Billboard + (4 * (mesh.Mesh?.Value.Version ?? (int)mesh.Shape));
    }
}
