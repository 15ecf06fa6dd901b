using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// One look at the 3D world: a camera's, or its reflection in mirrors. It is valid only while it is being drawn.
/// </summary>
public sealed class DrawPass3D
{
    private Matrix4x4 _view;
    private Matrix4x4 _projection;
    private CullVolume _volume;
    private DrawPass3D? _reflection;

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

    /// <summary>The deepest level that the mirrors which lead to it allow.</summary>
    internal int DeepestLevel { get; private set; }

    internal Camera3D Camera { get; private set; }

    internal ref readonly Matrix4x4 View => ref _view;

    internal ref readonly Matrix4x4 Projection => ref _projection;

    internal ref readonly CullVolume Volume => ref _volume;

    internal PixelRect Viewport { get; private set; }

    /// <summary>The rectangle round its pixels.</summary>
    internal PixelRect Scissor { get; private set; }

    /// <summary>The mirror's plane, behind which nothing shows.</summary>
    internal Vector4 MirrorPlane { get; private set; }

    internal ViewQueues Queues { get; } = new();

    /// <summary>Whether any of a box in the world may be in view.</summary>
    public bool Sees(in Box3D bounds) => _volume.Touches(bounds);

    /// <summary>Has something drawn among the translucent meshes, by its place; without one, after them all.</summary>
    public void Submit(IDrawable3D drawable, Vector3? position = null, int tag = 0) =>
        Queues.Translucent.Add((null, drawable, tag), position is { } place ? -DepthOf(place) : float.PositiveInfinity);

    internal void Begin(
        Renderer renderer, in Camera3D camera, in Matrix4x4 view, in Matrix4x4 projection, PixelRect viewport)
    {
        (Renderer, Camera, _view, _projection, Viewport) = (renderer, camera, view, projection, viewport);
        (DeepestLevel, BillboardUp) = (Mirror.Deepest, Up);
        Place(viewport, CullVolume.Everywhere);
    }

    /// <summary>The view in a mirror that covers some pixels. Each level has one, which is used again.</summary>
    internal DrawPass3D Reflect(Vector4 plane, PixelRect area, int depth)
    {
        var next = _reflection ??= new DrawPass3D(Level + 1);
        (next.Renderer, next.Camera, next._projection, next.Viewport) = (Renderer, Camera, _projection, Viewport);
        next._view = PortableMath.Multiply(Matrices.Reflection(plane), _view);
        next.DeepestLevel = Math.Min(DeepestLevel, depth);
        next.BillboardUp = PortableMath.Dot(next.Up, BillboardUp) < 0 ? -next.Up : next.Up;
        next.Place(area, plane);
        return next;
    }

    internal float DepthOf(Vector3 point) => PortableMath.Dot(Eye - point, Back);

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
        (Scissor, MirrorPlane) = (area, mirrorPlane);
        Eye = -((Right * _view.M41) + (Up * _view.M42) + (Back * _view.M43));
        _volume = new CullVolume(
            PortableMath.Multiply(_view, _projection), WindowOf(area), mirrorPlane, CullVolume.Everywhere);
    }
}
