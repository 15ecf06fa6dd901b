namespace RetroEngine;

/// <summary>A scrolling list of texts, one of which is selected.</summary>
[Component, Requires<Control>]
[Emits("item_selected", "The player has selected another item; with its index, from 0.")]
[Emits("item_activated", "The player has accepted the selected item, or clicked it again; with its index.")]
public struct ItemList() : IInputWidget
{
    private const int MinWidth = 80;

    /// <summary>The texts or their translation keys.</summary>
    public string[] Items = [];

    /// <summary>The index of the selected item, from 0; none if -1.</summary>
    [Limits(-1)]
    public int Selected;

    /// <summary>How many items it has room for at least.</summary>
    [Limits(1, 1024)]
    public int Rows = 5;

    /// <summary>The index of the first item that shows.</summary>
    [State]
    public int Top;

    // The selection that was last scrolled to; only a new one scrolls, so that the wheel can leave it behind.
    private int _revealed;
    private bool _isBarHeld;
    private bool _isSelectionHeld;

    private readonly int Count => Items?.Length ?? 0;

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.AcceptInput();
        var inside = new Vector2(MinWidth * Row.Unit(box), Rows * RowHeight(box));
        return inside + (box.BaseStyle(StyleKind.ItemList).Padding * 2);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.ItemList);
        var selection = box.CurrentStyle(StyleKind.Selection);
        var bar = BarOf(box);
        int top = (int)Math.Clamp(Top, 0, bar.Overflow);
        style.PaintFrame(painter, box.Content);
        bar.Paint(painter, box.BaseStyle(StyleKind.ScrollBar), top);
        var area = style.Inside(box.Content);
        area = area with { Width = area.Width - (bar.Overflow > 0 ? ScrollBar.Width + 1 : 0) };
        painter.CutTo(area);
        for (int index = top; index < Math.Min(top + bar.Shown, Count); index++)
        {
            var row = area with { Y = area.Y + ((index - top) * RowHeight(box)), Height = RowHeight(box) };
            if (index == Selected)
            {
                selection.PaintFrame(painter, row);
            }

            var rowStyle = index == Selected ? selection : style;
            rowStyle.PaintText(painter, box.UI.Text.Resolve(Items[index]), selection.Inside(row), TextAlign.Left);
        }
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var bar = BarOf(box);
        bool isUsed = Act(box, bar, happening);
        if (Selected != _revealed && Selected >= 0)
        {
            Top = Math.Clamp(Top, Selected - (int)bar.Shown + 1, Selected);
        }

        _revealed = Selected;
        Top = (int)Math.Clamp(Top, 0, bar.Overflow);
        return isUsed;
    }

    private static float RowHeight(Box box) => Math.Max(box.BaseStyle(StyleKind.Selection).Measure("").Y, 1);

    private bool Act(Box box, in ScrollBar bar, in UIEvent happening)
    {
        int pointed = Top + (int)MathF.Floor((happening.Vector.Y - bar.Track.Y) / RowHeight(box));
        if (happening.Kind == UIEventKind.Press)
        {
            _isBarHeld = bar.IsUnder(happening.Vector);
            _isSelectionHeld = !_isBarHeld && pointed == Selected;
        }

        switch (happening.Kind)
        {
            case UIEventKind.Press or UIEventKind.Drag when _isBarHeld:
                Top = (int)(bar.ScrollAt(happening.Vector) + 0.5f);
                return true;
            case UIEventKind.Press:
                return pointed >= Top && pointed < Top + bar.Shown && Select(box, pointed);
            case UIEventKind.Step:
                return happening.Vector.Y != 0 && Select(box, Math.Min(Selected, Count) + (int)happening.Vector.Y);
            case UIEventKind.Wheel when bar.Overflow > 0:
                Top -= Math.Sign(happening.Vector.Y) * (int)Math.Clamp(Math.Abs(happening.Vector.Y), 1, Count);
                return true;
            case UIEventKind.Accept when (uint)Selected < Count:
            case UIEventKind.Click when (uint)Selected < Count && _isSelectionHeld && pointed == Selected:
                box.Confirm("item_activated", Selected);
                return true;
            default:
                return false;
        }
    }

    private bool Select(Box box, int index)
    {
        if ((uint)index >= Count || index == Selected)
        {
            return false;
        }

        Selected = index;
        box.UI.Play(box.BaseStyle(StyleKind.ItemList).FocusSound);
        box.Emit("item_selected", index);
        return true;
    }

    private readonly ScrollBar BarOf(Box box)
    {
        var inside = box.BaseStyle(StyleKind.ItemList).Inside(box.Content);
        float shown = inside.Height > RowHeight(box) ? MathF.Floor(inside.Height / RowHeight(box)) : 1;
        return new ScrollBar(
            inside with { X = inside.End.X - ScrollBar.Width, Width = ScrollBar.Width },
            shown,
            Math.Max(Count - shown, 0));
    }
}
