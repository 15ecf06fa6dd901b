using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// One drawing of the 3D world: as a camera sees it, or reflected in mirrors. It is valid only while it is being drawn.
/// </summary>
public sealed class DrawPass3D
{
    private Matrix4x4 _view;
    private Matrix4x4 _projection;
    private Matrix4x4 _toClip;
    private CullVolume _volume;
    private DrawItem? _mirror;

    internal DrawPass3D(int level = 0) => Level = level;

    /// <summary>What draws it.</summary>
    public Renderer Renderer { get; private set; } = null!;

    /// <summary>Where the eye is in the world; for a reflection, behind the mirror.</summary>
    public Vector3 Eye { get; private set; }

    /// <summary>The way in the world that runs right on the screen.</summary>
    public Vector3 Right => new(_view.M11, _view.M21, _view.M31);

    /// <summary>The way in the world that runs up the screen.</summary>
    public Vector3 Up => new(_view.M12, _view.M22, _view.M32);

    /// <summary>Whether it is seen in a mirror.</summary>
    public bool IsReflection => Level > 0;

    /// <summary>The way in the world that runs out of the screen.</summary>
    internal Vector3 Back => new(_view.M13, _view.M23, _view.M33);

    /// <summary>The top of a billboard, which in a floor's reflection hangs down the screen.</summary>
    internal Vector3 BillboardUp { get; private set; }

    /// <summary>How many mirrors deep it is, which is also its pixels' stencil value.</summary>
    internal int Level { get; }

    /// <summary>Whether an odd number of reflections has turned the winding of triangles round.</summary>
    internal bool IsInsideOut => Level % 2 == 1;

    /// <summary>The deepest level that the mirrors which lead to it allow.</summary>
    internal int MaxLevel { get; private set; }

    internal Camera3D Camera { get; private set; }

    internal ref readonly Matrix4x4 View => ref _view;

    internal ref readonly Matrix4x4 Projection => ref _projection;

    /// <summary>The matrix from the world to clip space.</summary>
    internal ref readonly Matrix4x4 ToClip => ref _toClip;

    internal ref readonly CullVolume Volume => ref _volume;

    internal PixelRect Viewport { get; private set; }

    /// <summary>The rectangle round its pixels.</summary>
    internal PixelRect Scissor { get; private set; }

    /// <summary>The mirror's plane, behind which nothing shows.</summary>
    internal Vector4 MirrorPlane { get; private set; }

    internal PassQueues Queues { get; } = new();

    /// <summary>The pass of the next level, which all of this one's mirrors use in turn.</summary>
    internal DrawPass3D Deeper => field ??= new DrawPass3D(Level + 1);

    /// <summary>Whether any of a box in the world may be in view.</summary>
    public bool Sees(in Box3D bounds) => _volume.Touches(bounds);

    /// <summary>Has something drawn among the translucent meshes, by its place; without one, after them all.</summary>
    /// <param name="drawable">What draws itself.</param>
    /// <param name="position">Its middle in the world.</param>
    /// <param name="tag">A number that is handed back to it, so that one object can draw many things.</param>
    public void Submit(IDrawable3D drawable, Vector3? position = null, int tag = 0)
    {
        ArgumentNullException.ThrowIfNull(drawable);
        Queues.Translucent.Add((null, drawable, tag), position is { } place ? -DepthOf(place) : float.PositiveInfinity);
    }

    internal void Begin(
        Renderer renderer, in Camera3D camera, in Matrix4x4 view, in Matrix4x4 projection, PixelRect viewport)
    {
        Renderer = renderer;
        Camera = camera;
        _view = view;
        _projection = projection;
        Viewport = viewport;
        MaxLevel = Mirror.MaxDepth;
        BillboardUp = Up;
        Place(viewport, CullVolume.Everywhere);
    }

    /// <summary>The pass for what is seen in a mirror.</summary>
    internal DrawPass3D Reflect(in FlatSide mirror)
    {
        var next = Deeper;
        next.Renderer = Renderer;
        next.Camera = Camera;
        next._projection = _projection;
        next.Viewport = Viewport;
        next._mirror = mirror.Item;
        next._view = PortableMath.Multiply(Matrices.Reflection(mirror.Plane), _view);
        next.MaxLevel = Math.Min(MaxLevel, mirror.Item.Mirror.Depth);
        next.BillboardUp = PortableMath.Dot(next.Up, BillboardUp) < 0 ? -next.Up : next.Up;
        next.Place(mirror.Area, mirror.Plane);
        return next;
    }

    /// <summary>Whether a mesh within its volume shows; in a mirror, only what stands out in front does.</summary>
    internal bool Shows(DrawItem item) => IsReflection
        ? item.Appearance.Reflection && item != _mirror && item.RisesAbove(MirrorPlane)
        : item.Appearance.Direct;

    internal float DepthOf(Vector3 point) => PortableMath.Dot(Eye - point, Back);

    /// <summary>How far a box reaches in depth to either side of its middle.</summary>
    internal float HalfDepthOf(in Box3D box) => PortableMath.Dot(Vector3.Abs(Back), box.Size) / 2;

    /// <summary>Positive if the front of a plane is towards the eye.</summary>
    internal float Facing(Vector4 plane) =>
        Camera.OrthographicSize > 0 ? PortableMath.Dot(plane.AsVector3(), Back) : Matrices.Height(plane, Eye);

    /// <summary>The left, bottom, right and top of some pixels, from -1 to 1 across the viewport.</summary>
    internal Vector4 WindowOf(PixelRect area)
    {
        var (x, y) = (area.X - Viewport.X, area.Y - Viewport.Y);
        var size = new Vector4(Viewport.Width, Viewport.Height, Viewport.Width, Viewport.Height);
        return (new Vector4(x, y, x + area.Width, y + area.Height) * 2 / size) - Vector4.One;
    }

    private void Place(PixelRect area, Vector4 mirrorPlane)
    {
        Scissor = area;
        MirrorPlane = mirrorPlane;
        Eye = -((Right * _view.M41) + (Up * _view.M42) + (Back * _view.M43));
        _toClip = PortableMath.Multiply(_view, _projection);
        _volume = new CullVolume(_toClip, WindowOf(area), mirrorPlane, CullVolume.Everywhere);
    }
}
