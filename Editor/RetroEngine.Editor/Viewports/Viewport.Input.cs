namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;

/// <content>Drags, and selecting by a click or a band.</content>
internal abstract partial class Viewport
{
    private ViewDrag? _drag;
    private Rect? _band;
    private Vector2? _unmovedAt;

    /// <summary>Where the pointer is, while it is over the viewport.</summary>
    protected Vector2? Pointer { get; private set; }

    protected int ClickCount { get; private set; }

    protected bool IsDragging => _drag is not null;

    /// <summary>The drag that a press begins; null selects.</summary>
    protected abstract ViewDrag? BeginDrag(Vector2 point, PointerPointProperties buttons, KeyModifiers held);

    /// <summary>The node that shows at a point.</summary>
    protected abstract Node? NodeAt(Vector2 point);

    protected abstract void Zoom(Vector2 point, float notches);

    /// <summary>What a click on a node selects: the outermost instance around it that is not yet entered.</summary>
    protected string Selectable(Node node, bool goesInside)
    {
        string path = Scene.Stage.PathOf(node);
        return ScenePaths
            .Ancestors(path)
            .Reverse()
            .FirstOrDefault(
                above =>
                    above != ScenePaths.Root
                    && Scene.Stage.Find(above)!.InstanceOf is not null
                    && !Scene.Selection.Any(chosen =>
                        ScenePaths.IsWithin(chosen, above) && (chosen != above || goesInside)),
                path);
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Focus();
        ClickCount = e.ClickCount;
        var point = e.GetPosition(this).ToVector();
        if (!ShowsCamera && !CancelDrag())
        {
            Studio.Try(() =>
                _drag = BeginDrag(point, e.Properties, e.KeyModifiers)
                    ?? (
                        e.Properties.IsLeftButtonPressed
                            ? BeginSelecting(point, e.KeyModifiers, e.ClickCount == 2)
                            : null));
            _unmovedAt = point;
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        var point = e.GetPosition(this).ToVector();
        Pointer = point;
        if (_drag is null)
        {
            OnHover();
        }
        else if (e.Properties.PointerUpdateKind == PointerUpdateKind.RightButtonPressed)
        {
            CancelDrag();
        }
        else if (_unmovedAt is not { } start || Vector2.Distance(start, point) > 3)
        {
            _unmovedAt = null;
            Studio.Try(() => _drag.Move(point, e.KeyModifiers));
        }
    }

    /// <summary>Runs when the pointer moves without a drag.</summary>
    protected abstract void OnHover();

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        var drag = _drag;
        _drag = null;
        Studio.Try(() => drag?.End?.Invoke());
        InvalidateVisual();
    }

    protected override void OnPointerExited(PointerEventArgs e)
    {
        Pointer = null;
        OnHover();
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => CancelDrag();

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e) =>
        Zoom(e.GetPosition(this).ToVector(), (float)e.Delta.Y);

    // No command may change the scene in the middle of a drag.
    protected override void OnKeyDown(KeyEventArgs e) => e.Handled |= e.Key == Key.Escape ? CancelDrag() : IsDragging;

    private bool CancelDrag()
    {
        var drag = _drag;
        (_drag, _band) = (null, null);
        drag?.Cancel?.Invoke();
        InvalidateVisual();
        return drag is not null;
    }

    private ViewDrag BeginSelecting(Vector2 start, KeyModifiers held, bool goesInside) =>
        new(
            (point, _) =>
            {
                _band = new Rect(Vector2.Min(start, point).ToPoint(), Vector2.Max(start, point).ToPoint());
                InvalidateVisual();
            },
            () =>
            {
                List<Node> nodes =
                    _band is { } band
                        ?
                        [
                            .. App
                                .Tree.Scene.Branch()
                                .Skip(1)
                                .Where(node =>
                                    PlaceOf(node) is { } at && band.Contains(at.ToPoint()) && node.IsVisible),
                        ]
                    : NodeAt(start) is { } hit ? [hit]
                    : [];
                var paths = nodes.ConvertAll(node => Selectable(node, goesInside));
                bool toggles = _band is null && paths.Exists(Scene.Selection.Contains);
                _band = null;
                Scene.Select(
                    !held.HasFlag(KeyModifiers.Shift) ? paths
                    : toggles ? Scene.Selection.Except(paths)
                    : Scene.Selection.Concat(paths));
            });
}
