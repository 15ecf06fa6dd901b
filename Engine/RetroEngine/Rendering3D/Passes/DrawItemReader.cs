using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Reads a mesh's components, and those that it inherits, into a <see cref="DrawItem"/>.</summary>
internal sealed class DrawItemReader(App app, ShapeCache shapes, TextureCache textures)
{
    private static readonly Material Plain = new() { Color = new Color(0.8f, 0.8f, 0.8f) };

    private readonly World _world = app.World;
    private readonly RenderTargets _targets = app.GetService<RenderTargets>();
    private readonly MeshGeometry _nothing = new([]);
    private readonly Dictionary<Entity, Entity> _cutterOfSolid = [];
    private float _alpha;

    // Most scenes lack most of these, and then no mesh has to be asked.
    private (bool Appearance, bool Mirror, bool ShadowPlane, bool Halo, bool Section) _inUse;

    /// <summary>From now on, places things at a moment between the last two ticks.</summary>
    public void Begin(float alpha)
    {
        _alpha = alpha;
        _inUse = (Any<Appearance>(), Any<Mirror>(), Any<ShadowPlane>(), Any<Halo>(), Any<CrossSection>());
        _cutterOfSolid.Clear();
        foreach (var node in app.Tree.With<Csg>())
        {
            if (node.Has<Mesh3D>() && node.Has<GlobalTransform3D>() && node.IsVisible && node.Parent is { } parent)
            {
                _cutterOfSolid.TryAdd(parent.Entity, node.Entity);
            }
        }
    }

    public void Read(Entity entity, DrawItem item)
    {
        item.Entity = entity;
        item.Fine = null;
        ref var material = ref _world.GetOrNullRef<Material>(entity);
        item.Material = Unsafe.IsNullRef(ref material) ? Plain : material;
        item.Appearance = _inUse.Appearance && Inherits(entity, out Appearance appearance, out _)
            ? appearance
            : new Appearance();
        item.Material.Color *= item.Appearance.Tint;
        ReadEffects(entity, item);
        ReadGeometry(entity, item);
        item.Texture = app.Tree[entity].Find(item.Material.RenderTarget) is { } camera
            ? _targets.TextureOf(camera)
            : item.Material.Texture?.Value;
        item.Blend = BlendOf(item);
    }

    private bool Any<T>()
        where T : struct => !_world.Query(Queries<T>.All).IsEmpty;

    private void ReadEffects(Entity entity, DrawItem item)
    {
        item.Mirror = _inUse.Mirror && _world.TryGet(entity, out Mirror mirror) ? mirror : default;
        item.ShadowPlane = _inUse.ShadowPlane && _world.TryGet(entity, out ShadowPlane receiver) ? receiver : default;
        (item.Halo, item.HaloOwner) = _inUse.Halo && Inherits(entity, out Halo halo, out var owner)
            ? (halo, owner)
            : default;
        item.Section = _inUse.Section ? SectionOf(entity) : null;
        item.Cutter = _cutterOfSolid.Count > 0 ? _cutterOfSolid.GetValueOrDefault(entity) : default;
        item.IsCutter = _cutterOfSolid.Count > 0 && _world.Has<Csg>(entity);
    }

    private void ReadGeometry(Entity entity, DrawItem item)
    {
        ref readonly var mesh = ref _world.Get<Mesh3D>(entity);
        item.Matrix = _world.Get<GlobalTransform3D>(entity).At(_alpha);
        if (Matrices.Handedness(item.Matrix) == 0)
        {
            item.Matrix = Matrices.Unflattened(item.Matrix);
        }

        var own = _world.TryGet(entity, out DeformedMesh deformed) ? deformed.Geometry : mesh.Mesh?.Value;
        if (own is null)
        {
            ReadShape(mesh, item);
        }
        else
        {
            item.Coarse = own;
            item.Shape = null;
        }

        item.Billboard = mesh.Billboard;
        item.Bounds = item.Coarse.Bounds.Transformed(item.Matrix);
    }

    /// <summary>Takes triangles that other nodes can share, and scales the matrix to the mesh's size.</summary>
    private void ReadShape(in Mesh3D mesh, DrawItem item)
    {
        ref var matrix = ref item.Matrix;
        var exact = ShapeKey.Of(mesh);
        var built = item.Material.UvMode == UvMode.World ? exact.InMeters(Matrices.ScaleOf(matrix)) : exact.Shared();
        var scale = exact.Size / built.Size;
        matrix = Matrix4x4.Create(matrix.X * scale.X, matrix.Y * scale.Y, matrix.Z * scale.Z, matrix.W);
        var geometry = shapes.Get(built);
        item.Coarse = geometry ?? _nothing;
        item.Shape = geometry is null ? null : built;
    }

    private MaterialBlend BlendOf(DrawItem item) => item.Material.Blend switch
    {
        MaterialBlend.Auto when item.Material.Color.A < 1 || item.Coarse.HasClearVertices => MaterialBlend.Alpha,
        MaterialBlend.Auto => item.Texture is { } texture ? BlendOf(texture) : MaterialBlend.Opaque,
        MaterialBlend.Opaque or MaterialBlend.Cut when item.Appearance.Tint.A < 1 => MaterialBlend.Alpha,
        var stated => stated,
    };

    /// <summary>The cheapest blend that shows a texture's alpha.</summary>
    private MaterialBlend BlendOf(Texture texture) => textures.AlphaOf(texture) switch
    {
        TextureAlpha.Partial => MaterialBlend.Alpha,
        TextureAlpha.CutOut => MaterialBlend.Cut,
        _ => MaterialBlend.Opaque,
    };

    private (Vector4 Plane, Color Cap)? SectionOf(Entity entity)
    {
        if (!Inherits(entity, out CrossSection section, out var owner) || section.Normal == Vector3.Zero)
        {
            return null;
        }

        var place = _world.TryGet(owner, out GlobalTransform3D global)
            ? global.At(_alpha)
            : app.Tree[owner].GlobalMatrix3D;
        PortableMath.TryInvert(place, out var inverse);
        var local = new Vector4(-PortableMath.Normalize(section.Normal), section.Offset);
        var plane = PortableMath.Transform(local, Matrix4x4.Transpose(inverse));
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
