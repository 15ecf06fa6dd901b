namespace RetroEngine;

/// <summary>
/// Scrolls its child controls up and down when they do not fit: by wheel, by bar, and to follow the focus.
/// </summary>
[Component, Requires<Control>]
public struct ScrollContainer() : IInputWidget
{
    private const float PixelsPerNotch = 18;

    /// <summary>The pixels that are hidden above its top.</summary>
    [Limits(0)]
    public float Scroll;

    private bool _isDragged;

    /// <summary>Scrolls whatever a control lies in until it shows, and tells whether anything moved.</summary>
    internal static bool Reveal(Box box)
    {
        var area = box.Rect;
        bool hasMoved = false;
        for (var above = box.Parent; above is not null; above = above.Parent)
        {
            // If it is taller than the room, its top is what shows.
            float change = Math.Min(Math.Max(area.End.Y - above.Content.End.Y, 0), area.Y - above.Content.Y);
            if (above.Overflow > 0 && change != 0)
            {
                above.Node.Get<ScrollContainer>().Scroll = above.Scroll + change;
                area = area with { Y = area.Y - change };
                hasMoved = true;
            }
        }

        return hasMoved;
    }

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.Scrolls = true;
        box.Scroll = Scroll;
        box.BlocksMouse = true;
        box.FarPadding.X = Math.Max(box.FarPadding.X, ScrollBar.Gutter);
        return box.Columns == 0 ? box.Contain(columns: 1, separation: -1, Alignment.Begin) : Vector2.Zero;
    }

    readonly void IWidget.Paint(Box box, Painter2D painter) =>
        BarOf(box).Paint(painter, box.CurrentStyle(StyleKind.ScrollBar), box.Scroll);

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        if (happening.Kind == UIEventKind.Press)
        {
            _isDragged = BarOf(box).IsUnder(happening.Vector);
        }

        float before = box.Scroll;
        float wanted = happening.Kind switch
        {
            UIEventKind.Wheel => before - (happening.Vector.Y * PixelsPerNotch),
            UIEventKind.Step => before + (happening.Vector.Y * PixelsPerNotch),
            UIEventKind.Press or UIEventKind.Drag when _isDragged => BarOf(box).ScrollAt(happening.Vector),
            _ => Scroll,
        };
        Scroll = wanted > 0 ? Math.Min(wanted, box.Overflow) : 0;
        box.Scroll = Scroll;
        return Scroll != before;
    }

    private static ScrollBar BarOf(Box box)
    {
        var track = box.Content with { X = box.Content.End.X + ScrollBar.Margin, Width = ScrollBar.Width };
        return new ScrollBar(track, box.Content.Height, box.Overflow);
    }
}
