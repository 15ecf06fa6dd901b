using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The 3D world as it is seen: its cameras, what lies under a pixel, and custom drawing. Its answers come from the
/// tree as it stands and never from what was drawn, so a tick may use them.
/// </summary>
public sealed class Graphics3D
{
    private const int MaxShapeVertices = 1_000_000;

    private readonly App _app;
    private readonly CameraChooser _cameras = new();
    private readonly CameraRenderer _renderer;

    // Drawing has shapes of its own, or the frame rate would decide when a tick's are built again.
    private readonly ShapeCache _shapes = new(MaxShapeVertices);

    internal Graphics3D(App app)
    {
        _app = app;
        _renderer = new CameraRenderer(app, pass => Drawing?.Invoke(pass));
        app.GetService<RenderTargets>().AddCamera<Camera3D>(
            (renderer, camera) => _renderer.Draw(renderer, camera, isClear: false));
    }

    /// <summary>
    /// Raised for each pass of a frame, mirrors' too, so that a system can <see cref="DrawPass3D.Submit"/> to it.
    /// A handler must not change the tree.
    /// </summary>
    public event Action<DrawPass3D>? Drawing;

    /// <summary>The camera that fills the screen, or the largest of a split screen; null if there is none.</summary>
    public Node? Camera => ChooseCameras().Count > 0 ? _cameras[0] : null;

    /// <summary>A view that is drawn instead of the scene's cameras, as an editor's is.</summary>
    internal View3D? Override { get; set; }

    /// <summary>The settings of the main camera, or of the view that overrides it.</summary>
    internal Camera3D? MainSettings => Override?.Camera ?? Camera?.Get<Camera3D>();

    /// <summary>A camera's view as it stands, for projecting to the screen or its render target and back.</summary>
    /// <param name="camera">A node with a <see cref="Camera3D"/>.</param>
    public View3D ViewOf(Node camera) => new(
        camera.Get<Camera3D>(),
        camera.GlobalMatrix3D,
        RenderTargets.IsOffScreen(camera) ? camera.Get<RenderTarget>().ClampedSize : _app.Screen.Size);

    /// <summary>The first visible mesh along a ray, from either side and on any layer, or null.</summary>
    public Hit3D? Pick(Ray3D ray) => MeshPicker.Pick(_app, ray, layers: null);

    /// <summary>The mesh that a camera shows directly at a place on the screen, such as the mouse's, or null.</summary>
    public Hit3D? Pick(Vector2 pixel) =>
        ViewAt(pixel) is { } view ? MeshPicker.Pick(_app, view.RayAt(pixel), view.Camera.Layers) : null;

    /// <summary>
    /// The triangles of a node's Mesh3D in the node's own space, posed if it has a skin; null if it has none. They
    /// may be shared with other nodes, so <see cref="MeshGeometry.Copy"/> them before changing them.
    /// </summary>
    public MeshGeometry? GeometryOf(Node node)
    {
        if (!node.TryGet(out Mesh3D mesh))
        {
            return null;
        }

        return PosedGeometryOf(node) ?? mesh.Mesh?.Value ?? ShapeOf(ShapeKey.Of(mesh));
    }

    /// <summary>The live picture of a node with a <see cref="RenderTarget"/>, or null if it has none.</summary>
    public Texture? TextureOf(Node camera) => _app.GetService<RenderTargets>().TextureOf(camera);

    /// <summary>The box round a node's Mesh3D in the node's own space, or null if it has none.</summary>
    internal Box3D? BoundsOf(Node node) =>
        _app.World.TryGet(node.Entity, out Mesh3D mesh) ? mesh.Bounds(PosedGeometryOf(node)) : null;

    internal void BeginFrame() => _renderer.BeginFrame();

    /// <summary>Draws the screen's cameras, and tells whether there were any.</summary>
    internal bool Draw(Renderer renderer)
    {
        if (Override is { } view)
        {
            _renderer.Draw(renderer, view with { ScreenSize = _app.Screen.Size });
            return true;
        }

        // A system that draws may ask for the camera, which chooses the same ones again.
        int count = ChooseCameras().Count;
        for (int i = 0; i < count; i++)
        {
            _renderer.Draw(renderer, _cameras[i], isClear: i == 0);
        }

        return count > 0;
    }

    private static MeshGeometry? PosedGeometryOf(Node node) =>
        node.TryGet(out DeformedMesh deformed) ? deformed.PoseNow(node) : null;

    private MeshGeometry ShapeOf(in ShapeKey key)
    {
        if (_shapes.IsFull)
        {
            _shapes.Clear();
        }

        return _shapes.Get(key)!;
    }

    /// <summary>The view that is on top at a place on the screen.</summary>
    private View3D? ViewAt(Vector2 pixel)
    {
        if (Override is not null)
        {
            return Override;
        }

        for (int i = ChooseCameras().Count - 1; i >= 0; i--)
        {
            var view = ViewOf(_cameras[i]);
            if (view.Area.Contains(pixel))
            {
                return view;
            }
        }

        return null;
    }

    private CameraChooser ChooseCameras()
    {
        _cameras.Clear();
        foreach (var node in _app.Tree.With<Camera3D>())
        {
            ref readonly var camera = ref node.Get<Camera3D>();
            if (camera.Enabled && node.IsVisible && !RenderTargets.IsOffScreen(node))
            {
                _cameras.Consider(node, camera.Viewport, camera.Priority);
            }
        }

        return _cameras;
    }
}
