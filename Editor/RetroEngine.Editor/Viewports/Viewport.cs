namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

/// <summary>
/// Shows a scene as the engine draws it, with the editor's aids over it. It draws only when something has changed.
/// </summary>
internal abstract partial class Viewport : Control, IDropTarget, IDisposable
{
    private const int MostMarkers = 300;

    private WriteableBitmap? _picture;
    private bool _isStale = true;
    private string? _failure;

    protected Viewport(Studio studio, OpenScene scene)
    {
        (Studio, Scene) = (studio, scene);
        (Focusable, FocusAdorner, ClipToBounds) = (true, null, true);
        this.Named("Viewport");
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.None);
        scene.Changed += OnSceneChanged;
        scene.Previewed += Redraw;
        scene.SelectionChanged += Redraw;
        studio.View.Changed += Redraw;
        studio.Tiles.Changed += Redraw;
        SizeChanged += (_, _) => Redraw();
    }

    /// <summary>Whether it shows what the game's camera sees, at the project's size and with its look.</summary>
    public bool ShowsCamera
    {
        get;
        set
        {
            field = value;
            Redraw();
        }
    }

    /// <summary>How many frames the engine has drawn for it.</summary>
    public int Frames { get; private set; }

    protected Studio Studio { get; }

    protected OpenScene Scene { get; }

    protected int MarkerLimit => Studio.View.ShowsMarkers ? MostMarkers : 0;

    protected App App => Scene.App;

    protected Vector2I PixelSize =>
        new(
            Math.Clamp((int)Bounds.Width, 1, Project.LargestScreen),
            Math.Clamp((int)Bounds.Height, 1, Project.LargestScreen));

    /// <summary>The selected nodes that no other selected node holds.</summary>
    protected IEnumerable<(string Path, Node Node)> Selected =>
        ScenePaths.Outermost(Scene.Selection).Select(path => (path, Scene.Stage.Live(path)!.Value));

    /// <summary>Brings the selection, or else everything, into view.</summary>
    public abstract void Frame();

    /// <summary>Where a node's origin is in the viewport, if it has one in this space.</summary>
    public abstract Vector2? PlaceOf(Node node);

    public void Redraw()
    {
        _isStale = true;
        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Window, new Rect(Bounds.Size));
        try
        {
            DrawAll(context);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A game's own drawing code runs here, and must not take unsaved work down with it.
            context.DrawLabel(
                $"The scene cannot be drawn: {error.Message}",
                Palette.Error,
                new Point(12, 40),
                Bounds.Width - 24);
            if (_failure != error.Message)
            {
                _failure = error.Message;
                Dispatcher.Post(() => Studio.ReportBug(error));
            }
        }
    }

    public Action? Hover(DragLoad load, Point at) =>
        !load.IsFiles || ShowsCamera ? null
        : FileDrops.Plan(
            Studio,
            load.Paths,
            ScenePaths.Root,
            NodeAt(at.ToVector()) is { } node ? Scene.Stage.PathOf(node) : null,
            PlaceAt(at.ToVector()))
            is { } drop
            ? drop + (() => Focus())
        : null;

    public void Leave() { }

    public virtual void Dispose()
    {
        Studio.View.Changed -= Redraw;
        Studio.Tiles.Changed -= Redraw;
        _picture?.Dispose();
    }

    protected static void DrawMarker(DrawingContext context, IconKind icon, IBrush brush, Vector2 at)
    {
        context.DrawEllipse(Palette.Shade, null, at.ToPoint(), 13, 13);
        context.DrawIcon(icon, brush, at.ToPoint(), 18);
    }

    /// <summary>Has the engine draw the editor's view into the app's screen.</summary>
    protected abstract void DrawScene();

    protected abstract void DrawAids(DrawingContext context);

    /// <summary>The transform of a node that is dropped at a point.</summary>
    protected abstract DataTable PlaceAt(Vector2 point);

    private void OnSceneChanged()
    {
        _drag = null;
        Redraw();
    }

    private void DrawAll(DrawingContext context)
    {
        if (_isStale)
        {
            _isStale = false;
            Frames++;
            App.Tree.UpdateTransforms();
            if (ShowsCamera)
            {
                SceneCamera.DrawAsGame(App, Selected.Select(pair => pair.Node));
            }
            else
            {
                DrawScene();
            }

            _picture = Pictures.Fill(
                _picture,
                App.Screen.Pixels,
                App.Screen.Size.X,
                App.Screen.Size.Y,
                AlphaFormat.Opaque);
        }

        if (_picture is { Size: var size } && ShowsCamera)
        {
            double fit = Math.Min(Bounds.Width / size.Width, Bounds.Height / size.Height);
            var area = new Rect(Bounds.Size).CenterRect(new Rect(size * (fit >= 2 ? Math.Floor(fit) : fit)));
            context.DrawImage(_picture, new Rect(new Point(Math.Floor(area.X), Math.Floor(area.Y)), area.Size));
            DrawCaption(context, $"Camera view: {size.Width}×{size.Height}, {App.Look.Name}");
        }
        else if (_picture is not null)
        {
            context.DrawImage(_picture, new Rect(_picture.Size));
            DrawAids(context);
            if (_band is { } band)
            {
                context.DrawRectangle(Palette.Accent.Faded(0.15), Palette.Accent.Pen(), band);
            }
        }

        if (Scene.Stage.IsBroken)
        {
            context.FillRectangle(Palette.Shade, new Rect(Bounds.Size));
            context.DrawLabel(
                $"{Scene.Stage.Problems[0].Fault}",
                Palette.Error,
                new Point(16, Bounds.Height / 2),
                Bounds.Width - 32);
        }
    }

    protected static void DrawCaption(DrawingContext context, string text)
    {
        double width = context.DrawLabel(text, Brushes.Transparent, default);
        context.DrawRectangle(Palette.Shade, null, new Rect(8, 8, width + 16, 22), 4, 4);
        context.DrawLabel(text, Palette.Text, new Point(16, 19));
    }
}
