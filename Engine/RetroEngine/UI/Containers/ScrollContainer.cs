namespace RetroEngine;

/// <summary>
/// Scrolls its child controls up and down when they do not fit: by wheel, by bar, and to follow the focus.
/// </summary>
[Component, Requires<Control>]
public struct ScrollContainer() : IInputWidget
{
    private const float Notch = 18;

    /// <summary>The pixels that are hidden above its top.</summary>
    [Limits(0)]
    public float Scroll;

    private bool _isDragged;

    /// <summary>Scrolls whatever a control lies in until it shows, and tells whether anything moved.</summary>
    internal static bool Reveal(Box box)
    {
        var (area, hasMoved) = (box.Rect, false);
        for (var above = box.Parent; above is not null; above = above.Parent)
        {
            float change = Math.Min(Math.Max(area.End.Y - above.Content.End.Y, 0), area.Y - above.Content.Y);
            if (above.Overflow > 0 && change != 0)
            {
                above.Node.Get<ScrollContainer>().Scroll = above.Scroll + change;
                (area, hasMoved) = (area with { Y = area.Y - change }, true);
            }
        }

        return hasMoved;
    }

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        (box.Scrolls, box.Scroll, box.BlocksMouse) = (true, Scroll, true);
        box.FarPadding.X = Math.Max(box.FarPadding.X, ScrollBar.Gutter);
        return box.Columns == 0 ? box.Contain(1, -1, Alignment.Begin) : Vector2.Zero;
    }

    readonly void IWidget.Paint(Box box, Painter2D painter) =>
        BarOf(box).Paint(painter, box.CurrentStyle(StyleKind.ScrollBar), box.Scroll);

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        float before = box.Scroll;
        _isDragged = happening.Kind == UIEventKind.Press ? BarOf(box).IsUnder(happening.Vector) : _isDragged;
        float wanted = happening.Kind switch
        {
            UIEventKind.Wheel => before - (happening.Vector.Y * Notch),
            UIEventKind.Step => before + (happening.Vector.Y * Notch),
            UIEventKind.Press or UIEventKind.Drag when _isDragged => BarOf(box).ScrollAt(happening.Vector),
            _ => Scroll,
        };
        Scroll = box.Scroll = wanted > 0 ? Math.Min(wanted, box.Overflow) : 0;
        return Scroll != before;
    }

    private static ScrollBar BarOf(Box box) =>
        new(box.Content with { X = box.Content.End.X + 2, Width = ScrollBar.Width }, box.Content.Height, box.Overflow);
}
