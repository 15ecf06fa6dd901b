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
        bool IsInstance(string path) => path != TreePaths.Root && Scene.Stage.Find(path)!.InstanceOf is not null;

        bool IsEntered(string instance) =>
            Scene.Selection.Any(chosen => TreePaths.IsWithin(chosen, instance) && (chosen != instance || goesInside));

        string own = Scene.Stage.PathOf(node);
        return TreePaths.Ancestors(own).LastOrDefault(above => IsInstance(above) && !IsEntered(above), own);
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Focus();
        if (_drag is not null || ShowsCamera)
        {
            CancelDrag();
            return;
        }

        var point = e.GetPosition(this).ToVector();
        ClickCount = e.ClickCount;
        _unmovedAt = point;
        Studio.Try(() =>
        {
            _drag = BeginDrag(point, e.Properties, e.KeyModifiers);
            if (_drag is null && e.Properties.IsLeftButtonPressed)
            {
                _drag = BeginSelecting(point, e.KeyModifiers, goesInside: e.ClickCount == 2);
            }
        });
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
        else if (_unmovedAt is not { } start || Vector2.Distance(start, point) > Ui.DragThreshold)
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

    protected override void OnKeyDown(KeyEventArgs e)
    {
        // No command may change the scene in the middle of a drag.
        e.Handled |= IsDragging;
        if (e.Key == Key.Escape)
        {
            CancelDrag();
        }
    }

    private void CancelDrag()
    {
        var drag = _drag;
        _drag = null;
        _band = null;
        drag?.Cancel?.Invoke();
        InvalidateVisual();
    }

    private ViewDrag BeginSelecting(Vector2 start, KeyModifiers held, bool goesInside)
    {
        void Stretch(Vector2 point, KeyModifiers _)
        {
            _band = new Rect(Vector2.Min(start, point).ToPoint(), Vector2.Max(start, point).ToPoint());
            InvalidateVisual();
        }

        void Select()
        {
            var band = _band;
            _band = null;
            var nodes = band is { } area ? NodesIn(area) : new[] { NodeAt(start) }.OfType<Node>();
            var paths = nodes.Select(node => Selectable(node, goesInside)).ToList();
            if (!held.HasFlag(KeyModifiers.Shift))
            {
                Scene.Select(paths);
                return;
            }

            bool deselects = band is null && paths.Exists(Scene.Selection.Contains);
            Scene.Select(deselects ? Scene.Selection.Except(paths) : Scene.Selection.Concat(paths));
        }

        return new ViewDrag(Stretch, Select);
    }

    private IEnumerable<Node> NodesIn(Rect area) => App.Tree.Scene.Branch()
        .Skip(1)
        .Where(node => PlaceOf(node) is { } at && area.Contains(at.ToPoint()) && node.IsVisible);
}
