namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.VisualTree;

/// <summary>Carries nodes and files between the panels of one window.</summary>
internal sealed class DragLayer : Canvas
{
    private DragLoad? _load;
    private IDropTarget? _target;
    private Action? _drop;

    /// <summary>Raised with what a drop does, to be run under the editor's guard.</summary>
    public event Action<Action>? Dropped;

    public void Begin(DragLoad load, PointerEventArgs start)
    {
        _load = load;
        string label = load.Paths is [var one] ? ContentPath.FileName(one) : $"{load.Paths.Count} items";
        Children.Add(new Border
        {
            Child = Ui.Text(label),
            Background = Palette.Selected,
            Padding = new(8, 3),
            CornerRadius = new(3),
            IsHitTestVisible = false,
        });
        start.Pointer.Capture(this);
        OnPointerMoved(start);
    }

    public bool Cancel()
    {
        bool wasDragging = _load is not null;
        _target?.Leave();
        _load = null;
        _target = null;
        _drop = null;
        Children.Clear();
        return wasDragging;
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_load is null || TopLevel.GetTopLevel(this) is not { } window)
        {
            return;
        }

        _target?.Leave();
        var under = window.InputHitTest(e.GetPosition(window)) as Visual;
        _target = under?.GetSelfAndVisualAncestors().OfType<IDropTarget>().FirstOrDefault();
        _drop = _target?.Hover(_load, e.GetPosition((Visual)_target));
        Children[0].Opacity = _drop is null ? 0.5 : 1;
        SetLeft(Children[0], e.GetPosition(this).X + 14);
        SetTop(Children[0], e.GetPosition(this).Y + 10);
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        var drop = _drop;
        Cancel();
        if (drop is not null)
        {
            Dropped?.Invoke(drop);
        }
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => Cancel();
}
