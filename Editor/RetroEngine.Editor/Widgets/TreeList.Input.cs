namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

/// <content>The pointer and the keys.</content>
internal sealed partial class TreeList
{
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
            string id = _ids[
                Math.Clamp((Selected.Count > 0 ? _ids.IndexOf(Selected[^1]) : -1) + rows, 0, _ids.Count - 1)
            ];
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
        else if (_describe(id) is { IsExpanded: not null } row && point.X < ArrowRight(row) + 2)
        {
            Toggled?.Invoke(id);
        }
        else if (ButtonAt(id, point) is { } button)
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
        if (_press is var (start, pressed) && DragStarted is not null && Point.Distance(start, point) > 6)
        {
            _press = null;
            Dragged = _selected.Contains(pressed) ? Selected : [pressed];
            DragStarted(e);
        }

        string? id = RowAt(point)?.Id;
        ToolTip.SetTip(this, id is null ? null : ButtonAt(id, point)?.Tip ?? _describe(id).Tip);
        Hover(id);
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        if (_press is var (_, id))
        {
            _press = null;
            Pick(id, e.KeyModifiers);
        }
        else if (e.InitialPressMouseButton == MouseButton.Right && e.Source == this)
        {
            MenuWanted?.Invoke(RowAt(e.GetPosition(this))?.Id);
        }
    }

    protected override void OnPointerExited(PointerEventArgs e) => Hover(null);

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e) => _bar.Value -= e.Delta.Y * RowHeight * 3;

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

    private RowButton? ButtonAt(string id, Point point) =>
        _describe(id).Buttons.ElementAtOrDefault((int)Math.Floor((Right - point.X) / ButtonWidth));

    private void Pick(string id, KeyModifiers modifiers)
    {
        int from = _ids.IndexOf(
            _anchor is not null && _selected.Contains(_anchor) ? _anchor
            : Selected.Count > 0 ? Selected[0]
            : id);
        if (SelectsSeveral && modifiers.HasFlag(KeyModifiers.Shift) && from >= 0 && _ids.IndexOf(id) is >= 0 and var to)
        {
            Announce([
                .. Enumerable
                    .Range(0, Math.Abs(to - from) + 1)
                    .Select(step => _ids[from + (step * Math.Sign(to - from))]),
            ]);
            return;
        }

        _anchor = id;
        Announce(
            !SelectsSeveral || !modifiers.HasCommand() ? [id]
            : _selected.Contains(id) ? [.. Selected.Except([id])]
            : [.. Selected, id]);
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
