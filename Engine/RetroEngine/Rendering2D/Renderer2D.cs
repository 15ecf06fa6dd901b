using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gathers what the 2D components paint, sorts it, and draws it into a renderer's viewport.</summary>
internal sealed class Renderer2D(App app, ScreenCameras2D cameras)
{
    private readonly List<IDrawer2D> _drawers = [];
    private readonly Painter2D _painter = new();

    public TreeOrder2D Order { get; } = new(app.Tree);

    /// <summary>
    /// Whether the game's own 2D and UI passes draw; an editor that shows a view of its own turns them off.
    /// </summary>
    public bool DrawsScreen { get; set; } = true;

    /// <summary>Adds the controls to an editor's view.</summary>
    public Action<Painter2D, View2D>? PaintControls { get; set; }

    /// <summary>How many quads the last picture had, after culling.</summary>
    public int QuadCount => _painter.Quads.Count;

    /// <summary>Makes a component drawable. On one node, those added later draw over the earlier.</summary>
    /// <param name="draw">Paints it.</param>
    /// <param name="reach">Lets nodes that are out of view be passed over without painting them.</param>
    public void Add<T>(Draw2D<T> draw, Reach2D<T>? reach = null)
        where T : struct => _drawers.Add(new Drawer2D<T>(app.Tree, draw, reach));

    /// <summary>Draws the world that a camera is in, as that camera sees it.</summary>
    public void DrawCamera(Renderer renderer, Node camera) =>
        DrawWorld(renderer, World2D.Of(camera), camera, Layers2D.All);

    /// <summary>
    /// Draws layers of the main world through its cameras, and with the front ones the worlds that cover the screen.
    /// </summary>
    public void DrawScreen(Renderer renderer, Layers2D layers)
    {
        if (!DrawsScreen || (layers == Layers2D.Backdrop && !HasBackdrop()))
        {
            return;
        }

        var whole = renderer.Viewport;
        foreach (var (world, camera) in cameras.Find())
        {
            var area = Cameras2D.AreaOf(camera, new Vector2I(whole.Width, whole.Height));
            if (!area.IsEmpty && (world.IsNull || layers != Layers2D.Backdrop))
            {
                int bottom = whole.Y + whole.Height - (int)area.End.Y;
                renderer.Viewport = new PixelRect(whole.X + (int)area.X, bottom, (int)area.Width, (int)area.Height);
                DrawWorld(renderer, world, camera, world.IsNull ? layers : Layers2D.All);
            }
        }

        renderer.Viewport = whole;
    }

    /// <summary>Draws every world and layer laid out flat, for the editor; see <see cref="View2D.Around"/>.</summary>
    public void DrawView(Renderer renderer, View2D view) => Paint(new Pass2D(view, IsEditing: true)).Submit(renderer);

    /// <summary>The topmost node under a pixel of such a view.</summary>
    public Node? Pick(View2D view, Vector2 pixel) =>
        Paint(new Pass2D(view, IsEditing: true)).OwnerAt(pixel) is { IsNull: false } owner ? app.Tree[owner] : null;

    /// <summary>The pixels of such a view around what a node draws in it, if anything.</summary>
    public Rect? BoundsOf(View2D view, Node node) => Paint(new Pass2D(view, IsEditing: true)).BoundsOf(node.Entity);

    private bool HasBackdrop()
    {
        foreach (var node in app.Tree.With<CanvasLayer>())
        {
            if (node.Get<CanvasLayer>().Backdrop)
            {
                return true;
            }
        }

        return false;
    }

    private void DrawWorld(Renderer renderer, Entity world, Node? camera, Layers2D layers)
    {
        var size = new Vector2I(renderer.Viewport.Width, renderer.Viewport.Height);
        Paint(new Pass2D(Cameras2D.ViewOf(camera, size, app.Time.Alpha), world, layers)).Submit(renderer);
    }

    private QuadList Paint(in Pass2D pass)
    {
        _painter.Reset(pass.View.Size);
        _painter.Alpha = app.Time.Alpha;
        if (!pass.World.IsNull)
        {
            _painter.Fill(_painter.Clip, app.World.Get<World2D>(pass.World).Background);
        }

        if (_drawers.Exists(static drawer => drawer.HasNodes))
        {
            Order.Resolve(pass, app.Time.Alpha);
            foreach (var drawer in _drawers)
            {
                drawer.Paint(Order, _painter);
            }
        }

        if (pass.IsEditing)
        {
            PaintControls?.Invoke(_painter, pass.View);
        }

        if (_painter.IsOverloaded)
        {
            app.WarnOfLimit("a 2D picture has too many sprites, tiles, letters or copies, and some are left out");
        }

        return _painter.Quads;
    }
}
