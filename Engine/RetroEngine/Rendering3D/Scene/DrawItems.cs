using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Finds the meshes in a volume, and reads each one's components the first time that it is found.</summary>
internal sealed class DrawItems(
    App app, MeshIndex index, ShapeCache shapes, TextureCache textures, RenderTargets targets)
{
    private static readonly Material Plain = new() { Color = new Color(0.8f, 0.8f, 0.8f) };

    private readonly World _world = app.World;
    private readonly List<DrawItem> _pool = [];
    private readonly List<Entity> _found = [];
    private readonly Dictionary<Entity, Entity> _cutters = [];
    private int[] _slotOfEntity = [];
    private int _used;
    private float _alpha;
    private (bool Appearance, bool Mirror, bool ShadowPlane, bool Halo, bool Section) _inUse;

    public DrawItem this[Entity entity]
    {
        get
        {
            if (entity.Index >= _slotOfEntity.Length)
            {
                Array.Resize(ref _slotOfEntity, (entity.Index * 2) + 1);
            }

            ref int slot = ref _slotOfEntity[entity.Index];
            if (slot >= _used || _pool[slot].Entity != entity)
            {
                slot = _used++;
                if (slot == _pool.Count)
                {
                    _pool.Add(new DrawItem());
                }

                Read(entity, _pool[slot]);
            }

            return _pool[slot];
        }
    }

    /// <summary>Forgets what was read, and from now on places things at a moment between the last two ticks.</summary>
    public void Reset(float alpha)
    {
        (_used, _alpha) = (0, alpha);
        _inUse = (Any<Appearance>(), Any<Mirror>(), Any<ShadowPlane>(), Any<Halo>(), Any<CrossSection>());
        _cutters.Clear();
        foreach (var node in app.Tree.With<Csg>())
        {
            if (node.Has<Mesh3D>() && node.Has<GlobalTransform3D>() && node.IsVisible && node.Parent is { } parent)
            {
                _cutters.TryAdd(parent.Entity, node.Entity);
            }
        }
    }

    /// <summary>Lets go of the assets of a scene that has left.</summary>
    public void Release()
    {
        _pool.Clear();
        _used = 0;
    }

    /// <summary>Fills a list with the meshes that may be inside a volume and that a camera's layers show.</summary>
    public void Find(in CullVolume volume, int layers, List<DrawItem> items)
    {
        _found.Clear();
        items.Clear();
        index.Find(volume, _found);
        foreach (var entity in _found)
        {
            if (this[entity] is { IsCutter: false } item && (item.Appearance.Layers & layers) != 0)
            {
                items.Add(item);
            }
        }
    }

    private bool Any<T>()
        where T : struct => !_world.Query(Queries<T>.All).IsEmpty;

    private void Read(Entity entity, DrawItem item)
    {
        (item.Entity, item.Fine) = (entity, null);
        ref var material = ref _world.GetOrNullRef<Material>(entity);
        item.Material = Unsafe.IsNullRef(ref material) ? Plain : material;
        item.Appearance = _inUse.Appearance && Inherits(entity, out Appearance appearance, out _)
            ? appearance
            : new Appearance();
        item.Material.Color *= item.Appearance.Tint;
        item.Mirror = _inUse.Mirror && _world.TryGet(entity, out Mirror mirror) ? mirror : default;
        item.ShadowPlane = _inUse.ShadowPlane && _world.TryGet(entity, out ShadowPlane receiver) ? receiver : default;
        (item.Halo, item.HaloOwner) = _inUse.Halo && Inherits(entity, out Halo halo, out var owner)
            ? (halo, owner)
            : default;
        item.Section = _inUse.Section ? SectionOf(entity) : null;
        item.Cutter = _cutters.Count > 0 ? _cutters.GetValueOrDefault(entity) : default;
        item.IsCutter = _cutters.Count > 0 && _world.Has<Csg>(entity);
        ReadGeometry(entity, item);
        item.Texture = app.Tree[entity].Find(item.Material.RenderTarget) is { } camera
            ? targets.TextureOf(camera)
            : item.Material.Texture?.Value;
        item.Blend = BlendOf(item);
    }

    private void ReadGeometry(Entity entity, DrawItem item)
    {
        ref readonly var mesh = ref _world.Get<Mesh3D>(entity);
        ref var matrix = ref item.Matrix;
        matrix = _world.Get<GlobalTransform3D>(entity).At(_alpha);
        if (Matrices.Handedness(matrix) == 0)
        {
            matrix = Matrices.Unflattened(matrix);
        }

        if ((_world.TryGet(entity, out DeformedMesh deformed) ? deformed.Geometry : mesh.Mesh?.Value) is { } own)
        {
            (item.Coarse, item.Shape) = (own, null);
        }
        else
        {
            var exact = ShapeKey.Of(mesh);
            var built = item.Material.UvMode == UvMode.World
                ? exact.InMetres(Matrices.ScaleOf(matrix))
                : exact.Shared();
            var scale = exact.Size / built.Size;
            matrix = Matrix4x4.Create(matrix.X * scale.X, matrix.Y * scale.Y, matrix.Z * scale.Z, matrix.W);
            (item.Coarse, item.Shape) = (shapes[built], built);
        }

        item.Billboard = mesh.Billboard;
        item.Bounds = item.Coarse.Bounds.Transformed(matrix);
    }

    private MaterialBlend BlendOf(DrawItem item) => item.Material.Blend switch
    {
        MaterialBlend.Auto when item.Material.Color.A < 1 || item.Coarse.HasClearVertices => MaterialBlend.Alpha,
        MaterialBlend.Auto => item.Texture is { } texture ? textures.BlendOf(texture) : MaterialBlend.Opaque,
        MaterialBlend.Opaque or MaterialBlend.Cut when item.Appearance.Tint.A < 1 => MaterialBlend.Alpha,
        var stated => stated,
    };

    private (Vector4, Color)? SectionOf(Entity entity)
    {
        if (!Inherits(entity, out CrossSection section, out var owner) || section.Normal == Vector3.Zero)
        {
            return null;
        }

        var place = _world.TryGet(owner, out GlobalTransform3D global)
            ? global.At(_alpha)
            : app.Tree[owner].GlobalMatrix3D;
        PortableMath.TryInvert(place, out var inverse);
        var plane = PortableMath.Transform(
            new Vector4(-PortableMath.Normalize(section.Normal), section.Offset), Matrix4x4.Transpose(inverse));
        return (plane / PortableMath.Length(plane.AsVector3()), section.Cap);
    }

    private bool Inherits<T>(Entity entity, out T component, out Entity owner)
        where T : struct
    {
        for (owner = entity; !owner.IsNull; owner = app.Tree.Links[owner].Parent)
        {
            if (_world.TryGet(owner, out component))
            {
                return true;
            }
        }

        component = default;
        return false;
    }
}
