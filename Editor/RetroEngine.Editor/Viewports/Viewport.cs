namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

/// <summary>Shows a scene as the engine draws it, under the editor's aids. It draws only after a change.</summary>
internal abstract partial class Viewport : Control, IDropTarget, IDisposable
{
    private const int MaxMarkers = 300;

    private WriteableBitmap? _picture;
    private List<Marker> _markers = [];
    private bool _isStale = true;
    private string? _failure;

    protected Viewport(Studio studio, OpenScene scene, ViewSettings settings)
    {
        Studio = studio;
        Scene = scene;
        Settings = settings;
        Focusable = true;
        FocusAdorner = null;
        ClipToBounds = true;
        this.Named("Viewport");
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.None);
        scene.Changed += OnSceneChanged;
        scene.Previewed += Redraw;
        scene.SelectionChanged += Redraw;
        settings.Changed += Redraw;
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

    protected ViewSettings Settings { get; }

    protected App App => Scene.App;

    protected abstract bool IsFlat { get; }

    protected Vector2I PixelSize => new(
        Math.Clamp((int)Bounds.Width, 1, Project.MaxScreenSide),
        Math.Clamp((int)Bounds.Height, 1, Project.MaxScreenSide));

    /// <summary>The selected nodes that no other selected node holds.</summary>
    protected IEnumerable<(string Path, Node Node)> Selected =>
        TreePaths.Outermost(Scene.Selection).Select(path => (path, Scene.Stage.Live(path)!.Value));

    protected IEnumerable<Node> SelectedNodes => Selected.Select(pair => pair.Node);

    /// <summary>Brings the selection, or else everything, into view.</summary>
    public abstract void Frame();

    /// <summary>Where a node's origin is in the viewport, if it has one in this space.</summary>
    public abstract Vector2? PlaceOf(Node node);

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
            DrawFailure(context, $"The scene cannot be drawn: {error.Message}");
            if (_failure != error.Message)
            {
                _failure = error.Message;
                Dispatcher.Post(() => Studio.ReportBug(error));
            }
        }
    }

    public Action? Hover(DragLoad load, Point at)
    {
        if (!load.IsFiles || ShowsCamera)
        {
            return null;
        }

        string? target = NodeAt(at.ToVector()) is { } node ? Scene.Stage.PathOf(node) : null;
        var drops = new FileDrops(Scene, TreePaths.Root, target, IsFlat, PlaceAt(at.ToVector()))
        {
            Settle = target is null ? null : Settle,
        };
        var drop = drops.Plan(load.Paths);
        return drop is null ? null : drop + (() => Focus());
    }

    public void Leave()
    {
        // Hover shows nothing here.
    }

    public virtual void Dispose()
    {
        Settings.Changed -= Redraw;
        _picture?.Dispose();
    }

    protected static void DrawCaption(DrawingContext context, string text)
    {
        context.DrawRectangle(Palette.Shade, null, new Rect(8, 8, Glyphs.WidthOf(text) + 16, 22), 4, 4);
        context.DrawLabel(text, Palette.Text, new Point(16, 19));
    }

    protected void Redraw()
    {
        _isStale = true;
        InvalidateVisual();
    }

    protected Node? MarkerAt(Vector2 point) => _markers.FindLast(marker => marker.Holds(point))?.Node;

    /// <summary>Has the engine draw the editor's view into the app's screen.</summary>
    protected abstract void DrawScene();

    /// <summary>The nodes that show as an icon.</summary>
    protected abstract IEnumerable<(Node Node, IconKind Icon)> Marked();

    protected abstract void DrawAids(DrawingContext context);

    /// <summary>The transform of a node that is dropped at a point.</summary>
    protected abstract DataTable PlaceAt(Vector2 point);

    /// <summary>Adjusts the place of an instance that has been dropped on another node.</summary>
    protected virtual void Settle(string path)
    {
    }

    private void OnSceneChanged()
    {
        CancelDrag();
        Redraw();
    }

    private void DrawAll(DrawingContext context)
    {
        if (_isStale)
        {
            _isStale = false;
            DrawPicture();
        }

        if (_picture is not null && ShowsCamera)
        {
            DrawCameraView(context, _picture);
        }
        else if (_picture is not null)
        {
            context.DrawImage(_picture, new Rect(_picture.Size));
            var selected = SelectedNodes.ToHashSet();
            _markers.ForEach(marker => marker.Draw(context, selected.Contains(marker.Node)));
            DrawAids(context);
            if (_band is { } band)
            {
                context.DrawRectangle(Palette.Accent.Faded(0.15), Palette.Accent.Pen(), band);
            }
        }

        if (Scene.Stage.IsBroken)
        {
            DrawFailure(context, $"{Scene.Stage.Problems[0].Fault}");
        }
    }

    private void DrawPicture()
    {
        Frames++;
        App.Tree.UpdateTransforms();
        if (ShowsCamera)
        {
            SceneCamera.DrawAsGame(App, SelectedNodes);
        }
        else
        {
            DrawScene();
            _markers = Settings.ShowsMarkers ? [.. MarkersInView().Take(MaxMarkers)] : [];
        }

        var screen = App.Screen;
        _picture = Pictures.Fill(_picture, screen.Pixels, screen.Size.X, screen.Size.Y, AlphaFormat.Opaque);
    }

    private IEnumerable<Marker> MarkersInView()
    {
        foreach (var (node, icon) in Marked())
        {
            if (PlaceOf(node) is { } at && new Rect(Bounds.Size).Contains(at.ToPoint()))
            {
                yield return new Marker(node, icon, at);
            }
        }
    }

    private void DrawCameraView(DrawingContext context, Bitmap picture)
    {
        // Where there is room, the scale is whole, so that all pixels are of one size.
        var size = picture.Size;
        double fit = Math.Min(Bounds.Width / size.Width, Bounds.Height / size.Height);
        var area = new Rect(Bounds.Size).CenterRect(new Rect(size * (fit >= 2 ? Math.Floor(fit) : fit)));
        context.DrawImage(picture, area.WithX(Math.Floor(area.X)).WithY(Math.Floor(area.Y)));
        DrawCaption(context, $"Camera view: {size.Width}×{size.Height}, {App.Look.Name}");
    }

    private void DrawFailure(DrawingContext context, string message)
    {
        context.FillRectangle(Palette.Shade, new Rect(Bounds.Size));
        context.DrawLabel(message, Palette.Error, new Point(16, Bounds.Height / 2), Bounds.Width - 32);
    }
}
