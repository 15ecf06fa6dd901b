using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The 3D world as it is seen: its cameras, what lies under a pixel, and custom drawing.</summary>
public sealed class Graphics3D
{
    private readonly App _app;
    private readonly ShapeCache _shapes = new();
    private readonly ActiveCameras _cameras;
    private readonly RenderTargets _targets;
    private readonly MeshIndex _index;
    private readonly CameraRenderer _renderer;
    private Atmosphere _atmosphere;

    internal Graphics3D(App app)
    {
        _app = app;
        _cameras = new ActiveCameras(app.Tree);
        _targets = app.GetService<RenderTargets>();
        _index = new MeshIndex(app.Tree);
        var textures = new TextureCache();
        var items = new DrawItems(app, _index, _shapes, textures, _targets);
        _renderer = new CameraRenderer(app, new ViewRenderer(this, app.World, items, _shapes, textures));
        _targets.AddCamera<Camera3D>((renderer, camera) => _renderer.Draw(renderer, camera, _atmosphere, isClear: false));
        app.Tree.Transforms3D.Settling += _index.NoteMoved;
        app.Tree.SceneEntered += _ => items.Release();
    }

    /// <summary>
    /// Raised for each view of a frame, mirrors' too, so that a system can <see cref="DrawPass3D.Submit"/> to it.
    /// </summary>
    public event Action<DrawPass3D>? Drawing;

    /// <summary>The camera that fills the screen, or the first of a split screen; null if there is none.</summary>
    public Node? Camera => _cameras.Find() is [var first, ..] ? first : null;

    /// <summary>A view that is drawn instead of the scene's cameras, as an editor's is.</summary>
    internal View3D? Override { get; set; }

    /// <summary>The settings of the main camera, or of the view that overrides it.</summary>
    internal Camera3D? MainSettings => Override?.Camera ?? Camera?.Get<Camera3D>();

    /// <summary>Whether the last frame showed the 3D world.</summary>
    internal bool WasDrawn { get; private set; }

    /// <summary>A camera node's view as it stands, for projecting to the screen and back.</summary>
    public View3D ViewOf(Node camera) => new(
        camera.Get<Camera3D>(),
        camera.GlobalMatrix3D,
        RenderTargets.IsOffScreen(camera) ? camera.Get<RenderTarget>().Size : _app.Screen.Size);

    /// <summary>The first visible mesh along a ray, from either side, or null.</summary>
    public Hit3D? Pick(Ray3D ray) => MeshPicker.Pick(_app.Tree, this, ray);

    /// <summary>The mesh at a place on the screen, such as the mouse's, or null.</summary>
    public Hit3D? Pick(Vector2 pixel)
    {
        var found = Override;
        foreach (var camera in _cameras.Find())
        {
            found = Override is null && ViewOf(camera) is var view && view.Area.Contains(pixel) ? view : found;
        }

        return found is { } seen ? Pick(seen.RayAt(pixel)) : null;
    }

    /// <summary>The triangles of a node's Mesh3D in the node's own space, or null if it has none.</summary>
    public MeshGeometry? GeometryOf(Node node) =>
        node.TryGet(out DeformedMesh deformed) ? deformed.Geometry
        : node.TryGet(out Mesh3D mesh) ? mesh.Mesh?.Value ?? _shapes[ShapeKey.Of(mesh)]
        : null;

    /// <summary>The live picture of a node with a <see cref="RenderTarget"/>, or null if it has none.</summary>
    public Texture? TextureOf(Node camera) => _targets.TextureOf(camera);

    /// <summary>The box round a node's Mesh3D in the node's own space, or null if it has none.</summary>
    internal Box3D? BoundsOf(Node node) => _app.World.TryGet(node.Entity, out Mesh3D mesh)
        ? MeshIndex.LocalBounds(mesh, node.TryGet(out DeformedMesh deformed) ? deformed.Geometry : null)
        : null;

    internal void OnDrawing(DrawPass3D view) => Drawing?.Invoke(view);

    /// <summary>Reads what every camera of a frame shares, and draws the cameras that have textures.</summary>
    internal void BeginFrame()
    {
        _atmosphere = Atmosphere.Of(_app.Tree);
        _index.Update();
        _app.Screen.Background = _atmosphere.Background;
    }

    internal void Draw(Renderer renderer)
    {
        if (Override is { } view)
        {
            _renderer.Draw(renderer, view with { ScreenSize = _app.Screen.Size }, _atmosphere, isClear: true);
            WasDrawn = true;
            return;
        }

        // A system that draws may ask for the camera, which fills the list again with the same nodes.
        var cameras = _cameras.Find();
        for (int i = 0; i < cameras.Count; i++)
        {
            _renderer.Draw(renderer, cameras[i], _atmosphere, isClear: i == 0);
        }

        WasDrawn = cameras.Count > 0;
    }
}
