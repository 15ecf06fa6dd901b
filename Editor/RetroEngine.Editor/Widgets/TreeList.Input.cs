namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

/// <content>The pointer and the keys.</content>
internal sealed partial class TreeList
{
    private const double RowsANotch = 3;

    private (Point At, string Id)? _press;
    private string? _hovered;
    private string? _anchor;

    /// <summary>The rows of the drag that last started.</summary>
    public IReadOnlyList<string> Dragged { get; private set; } = [];

    /// <summary>Moves the selection by some rows.</summary>
    public void Step(int rows, KeyModifiers modifiers = KeyModifiers.None)
    {
        if (_ids.Count > 0)
        {
            int from = Selected is [.., var last] ? _ids.IndexOf(last) : -1;
            string id = _ids[Math.Clamp(from + rows, 0, _ids.Count - 1)];
            Pick(id, modifiers);
            Reveal(id);
        }
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (e.Source != this)
        {
            return;
        }

        Focus();
        var point = e.GetPosition(this);
        if (RowAt(point)?.Id is not { } id)
        {
            Announce(SelectsSeveral ? [] : Selected);
        }
        else if (!e.Properties.IsLeftButtonPressed)
        {
            Announce(_selected.Contains(id) ? Selected : [id]);
        }
        else if (PainterOf(id).IsOnArrow(point))
        {
            Toggled?.Invoke(id);
        }
        else if (PainterOf(id).ButtonAt(point) is { } button)
        {
            button.Click();
        }
        else if (e.ClickCount == 2 && e.KeyModifiers == KeyModifiers.None && _selected.Contains(id))
        {
            Activated?.Invoke(id);
        }
        else
        {
            // The selection changes on release, so that a row can be dragged onto the inspector of another.
            _press = (point, id);
        }

        e.Handled = true;
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        var point = e.GetPosition(this);
        if (_press is { } press && DragStarted is not null && Point.Distance(press.At, point) > 2 * Ui.DragThreshold)
        {
            _press = null;
            Dragged = _selected.Contains(press.Id) ? Selected : [press.Id];
            // The drag takes the pointer, so no word comes when it leaves.
            Hover(null);
            DragStarted(e);
            return;
        }

        string? id = RowAt(point)?.Id;
        var painter = id is null ? null : PainterOf(id);
        ToolTip.SetTip(this, painter?.ButtonAt(point)?.Tip ?? painter?.Row.Tip);
        Hover(id);
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        string? pressed = _press?.Id;
        _press = null;

        // The rows may have changed since the press.
        if (pressed is not null && _ids.Contains(pressed))
        {
            Pick(pressed, e.KeyModifiers);
        }
        else if (e.InitialPressMouseButton == MouseButton.Right && e.Source == this)
        {
            MenuWanted?.Invoke(RowAt(e.GetPosition(this))?.Id);
        }
    }

    protected override void OnPointerExited(PointerEventArgs e) => Hover(null);

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e) =>
        _bar.Value -= e.Delta.Y * RowHeight * RowsANotch;

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Source != this || e.KeyModifiers.HasCommand())
        {
            return;
        }

        int page = (int)(Bounds.Height / RowHeight);
        int rows = e.Key switch
        {
            Key.Up => -1,
            Key.Down => 1,
            Key.PageUp => -page,
            Key.PageDown => page,
            Key.Home => -_ids.Count,
            Key.End => _ids.Count,
            _ => 0,
        };
        e.Handled = rows != 0 || e.Key is Key.Left or Key.Right || (e.Key == Key.Enter && Activated is not null);
        if (rows != 0)
        {
            Step(rows, e.KeyModifiers);
        }
        else if (e.Handled && Selected is [.., var id] && _ids.Contains(id))
        {
            if (e.Key == Key.Enter)
            {
                Activated?.Invoke(id);
            }
            else if (_describe(id).IsExpanded == (e.Key == Key.Left))
            {
                Toggled?.Invoke(id);
            }
        }
    }

    private void Pick(string id, KeyModifiers modifiers)
    {
        if (SelectsSeveral && modifiers.HasFlag(KeyModifiers.Shift) && RangeTo(id) is { } range)
        {
            Announce(range);
            return;
        }

        _anchor = id;
        if (SelectsSeveral && modifiers.HasCommand())
        {
            Announce(_selected.Contains(id) ? [.. Selected.Except([id])] : [.. Selected, id]);
        }
        else
        {
            Announce([id]);
        }
    }

    /// <summary>The rows from where the selection began to one, in that order; null if either is not listed.</summary>
    private List<string>? RangeTo(string id)
    {
        string? start = _anchor is not null && _selected.Contains(_anchor) ? _anchor : Selected.ElementAtOrDefault(0);
        int from = _ids.IndexOf(start ?? id);
        int to = _ids.IndexOf(id);
        if (from < 0 || to < 0)
        {
            return null;
        }

        var range = _ids.GetRange(Math.Min(from, to), Math.Abs(to - from) + 1);
        if (to < from)
        {
            range.Reverse();
        }

        return range;
    }

    private void Announce(IReadOnlyList<string> ids)
    {
        Select(ids);
        Picked?.Invoke(ids);
    }

    private void Hover(string? id)
    {
        if (id != _hovered)
        {
            _hovered = id;
            InvalidateVisual();
        }
    }
}
