using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The world bounds of every mesh, in blocks. A block that has not changed is neither measured nor, out of view,
/// opened.
/// </summary>
internal sealed class MeshIndex
{
    private const int BlockSize = 32;

    private static readonly QueryDescription Meshes = new QueryDescription().WithAll<Mesh3D, GlobalTransform3D>();

    private readonly SceneTree _tree;
    private Block[] _blocks = [];
    private int _blockCount;
    private long _structureVersion = -1;

    // These two have a run of BlockSize for each block.
    private Entity[] _entities = [];
    private (Box3D Bounds, Entity Entity)[] _visible = [];

    // By an entity's index. One that is no mesh finds a leftover here, which at worst has a block measured again.
    private int[] _blockOfEntity = [];

    public MeshIndex(SceneTree tree)
    {
        _tree = tree;

        // The tree forgets what has moved at each tick, and several ticks may pass between frames.
        tree.Transforms3D.Settling += NoteMoved;
    }

    public void Update()
    {
        NoteMoved();
        if (_structureVersion != _tree.World.StructureVersion)
        {
            _structureVersion = _tree.World.StructureVersion;
            _blockCount = ForgetChangedBlocks();
        }

        int index = 0;
        foreach (var chunk in _tree.World.Query(Meshes))
        {
            var meshes = chunk.GetSpan<Mesh3D>();
            bool isDeformed = chunk.Has<DeformedMesh>();
            for (int start = 0; start < meshes.Length; start += BlockSize, index++)
            {
                int count = Math.Min(BlockSize, meshes.Length - start);
                ulong fingerprint = FingerprintOf(meshes.Slice(start, count));
                ref var block = ref _blocks[index];
                if (!block.IsCurrent || block.Fingerprint != fingerprint)
                {
                    block = new Block { Fingerprint = fingerprint, Count = count, IsCurrent = !isDeformed };
                    Measure(index, chunk, start);
                }
            }
        }
    }

    /// <summary>Adds the visible meshes that may be inside a volume to a list.</summary>
    public void Find(in CullVolume volume, List<Entity> found)
    {
        for (int i = 0; i < _blockCount; i++)
        {
            ref readonly var block = ref _blocks[i];
            if (block.VisibleCount == 0 || !volume.Touches(block.Bounds))
            {
                continue;
            }

            foreach (ref readonly var mesh in _visible.AsSpan(i * BlockSize, block.VisibleCount))
            {
                if (volume.Touches(mesh.Bounds))
                {
                    found.Add(mesh.Entity);
                }
            }
        }
    }

    /// <summary>
    /// A hash of what the meshes' bounds depend on, apart from their places. Games change components in place, so a
    /// change can only be found by looking; unlike a copy to compare with, a hash is no more memory to read.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static ulong FingerprintOf(ReadOnlySpan<Mesh3D> meshes)
    {
        ulong hash = 0;
        foreach (ref readonly var mesh in meshes)
        {
            uint kind = (uint)mesh.Shape | ((uint)mesh.Billboard << 8);
            if (mesh.Mesh is null)
            {
                hash = Mix(hash, mesh.Size, kind);
            }
            else
            {
                var bounds = mesh.Mesh.Value.Bounds;
                hash = Mix(Mix(hash, bounds.Min, kind), bounds.Max, kind);
            }
        }

        return hash;
    }

    // Folding the halves of a wide product together lets every bit reach every other.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, in Vector3 size, uint kind)
    {
        const ulong FirstSalt = 0x9E3779B97F4A7C15;
        const ulong SecondSalt = 0xC2B2AE3D27D4EB4F;
        ulong first = BitConverter.SingleToUInt32Bits(size.X) | ((ulong)BitConverter.SingleToUInt32Bits(size.Y) << 32);
        ulong second = BitConverter.SingleToUInt32Bits(size.Z) | ((ulong)kind << 32);
        ulong high = Math.BigMul(first ^ FirstSalt, second ^ SecondSalt ^ hash, out ulong low);
        return high ^ low;
    }

    private void NoteMoved()
    {
        if (_blockCount == 0)
        {
            return;
        }

        foreach (var entity in _tree.Transforms3D.Moved)
        {
            int block = entity.Index < _blockOfEntity.Length ? _blockOfEntity[entity.Index] : _blockCount;
            if (block < _blockCount)
            {
                _blocks[block].IsCurrent = false;
            }
        }
    }

    /// <summary>Finds the blocks whose entities are not the ones that were measured, and counts the blocks.</summary>
    private int ForgetChangedBlocks()
    {
        int index = 0;
        foreach (var chunk in _tree.World.Query(Meshes))
        {
            for (int start = 0; start < chunk.Entities.Length; start += BlockSize, index++)
            {
                Reserve(index + 1);
                var entities = chunk.Entities.Slice(start, Math.Min(BlockSize, chunk.Entities.Length - start));
                ref var block = ref _blocks[index];
                block.IsCurrent &= index < _blockCount
                    && !chunk.Has<DeformedMesh>()
                    && entities.SequenceEqual(_entities.AsSpan(index * BlockSize, block.Count));
            }
        }

        return index;
    }

    private void Reserve(int blocks)
    {
        if (blocks > _blocks.Length)
        {
            Array.Resize(ref _blocks, blocks * 2);
            Array.Resize(ref _entities, _blocks.Length * BlockSize);
            Array.Resize(ref _visible, _blocks.Length * BlockSize);
        }
    }

    private void Measure(int index, Chunk chunk, int start)
    {
        ref var block = ref _blocks[index];
        var entities = chunk.Entities.Slice(start, block.Count);
        var meshes = chunk.GetSpan<Mesh3D>()[start..];
        var places = chunk.GetSpan<GlobalTransform3D>()[start..];
        var deformed = chunk.Has<DeformedMesh>() ? chunk.GetSpan<DeformedMesh>()[start..] : [];
        entities.CopyTo(_entities.AsSpan(index * BlockSize));
        for (int i = 0; i < entities.Length; i++)
        {
            if (entities[i].Index >= _blockOfEntity.Length)
            {
                Array.Resize(ref _blockOfEntity, (entities[i].Index * 2) + 1);
            }

            _blockOfEntity[entities[i].Index] = index;
            ref readonly var place = ref places[i];
            var local = meshes[i].Bounds(deformed.IsEmpty ? null : deformed[i].Geometry);
            var bounds = Matrices.WorldBounds(local, meshes[i].Billboard, place.Matrix);
            if (place.HasMoved && place.Glides)
            {
                bounds = bounds.Union(Matrices.WorldBounds(local, meshes[i].Billboard, place.Previous));
            }

            if (place.IsVisible && Vector3.AllWhereAllBitsSet(Vector3.IsFinite(bounds.Size)))
            {
                block.Bounds = block.VisibleCount == 0 ? bounds : block.Bounds.Union(bounds);
                _visible[(index * BlockSize) + block.VisibleCount] = (bounds, entities[i]);
                block.VisibleCount++;
            }
        }
    }

    private struct Block
    {
        public ulong Fingerprint;
        public Box3D Bounds;
        public int Count;
        public int VisibleCount;

        /// <summary>Whether its entities and their places are as they were measured.</summary>
        public bool IsCurrent;
    }
}
