namespace RetroEngine;

/// <summary>
/// Sizes and places boxes in whole pixels: all widths first, since wrapped text has no height before them.
/// </summary>
internal static class BoxLayout
{
    public const int X = 0;
    public const int Y = 1;

    private const float NarrowestText = 32;
    private const float ShortestScroll = 24;
    private const float Stretch = -1;

    public static void Arrange(Box root, Rect screen)
    {
        for (int axis = X; axis <= Y; axis++)
        {
            Measure(root, axis);
            Place(root, axis, screen.Position[axis], screen.Size[axis]);
        }

        Clip(root, screen);
    }

    public static float Margins(Box box, int axis) => MathF.Floor(box.Control.Margin[axis]) * 2;

    /// <summary>
    /// Puts a box in the room that it is given along an axis, by its anchor, and then its children in it.
    /// </summary>
    public static void Place(Box box, int axis, float start, float room)
    {
        (start, room) = (start + (Margins(box, axis) / 2), Math.Max(room - Margins(box, axis), 0));
        float share = ShareOf(AnchorOf(box))[axis];
        float size = share == Stretch ? room : Math.Max(Math.Min(box.Wanted[axis], room), box.Least[axis]);
        box.Size[axis] = size;
        box.Position[axis] =
            start + MathF.Floor(((room - size) * Math.Max(share, 0)) + box.Control.Position[axis] + 0.5f);

        (start, room) = (box.Content.Position[axis], box.Content.Size[axis]);
        if (box.Columns == 0)
        {
            foreach (var child in box.Children)
            {
                Place(child, axis, start, room);
            }

            return;
        }

        if (axis == Y && box.Scrolls)
        {
            box.Overflow = Math.Max(Tracks.Measure(box, Y).Wanted - room, 0);
            box.Scroll = box.Scroll > 0 ? MathF.Floor(Math.Min(box.Scroll, box.Overflow)) : 0;
            (start, room) = (start - box.Scroll, room + box.Overflow);
        }

        Tracks.Place(box, axis, start, room);
    }

    private static void Measure(Box box, int axis)
    {
        // Widgets are asked once, and again only where the width decides the height.
        if (axis == X || box.Wraps)
        {
            var own = Vector2.Zero;
            var padding = (box.NearPadding, box.FarPadding);
            foreach (var widget in box.Widgets)
            {
                own = Vector2.Max(own, widget.Measure(box, axis == X ? 0 : box.Content.Width));
                (box.NearPadding, box.FarPadding) = axis == X ? (box.NearPadding, box.FarPadding) : padding;
            }

            box.Wanted = new Vector2(axis == X ? own.X : box.Wanted.X, own.Y);
        }

        foreach (var child in box.Children)
        {
            Measure(child, axis);
        }

        float stated = MathF.Floor(Math.Max(box.Control.Size[axis], 0));
        var (least, wanted) = box.Columns > 0 ? Tracks.Measure(box, axis)
            : stated > 0 ? default
            : MeasureAnchored(box, axis);
        bool narrows = axis == X && box.Wraps;
        bool shortens = axis == Y && box.Scrolls;
        least = Math.Max(
            shortens ? Math.Min(least, ShortestScroll) : least,
            narrows ? Math.Min(box.Wanted.X, NarrowestText) : box.Wanted[axis]);
        float around = box.NearPadding[axis] + box.FarPadding[axis];
        box.Least[axis] = Math.Max(least + around, stated);
        box.Wanted[axis] = stated > 0 ? box.Least[axis] : Math.Max(wanted, box.Wanted[axis]) + around;
    }

    private static (float Least, float Wanted) MeasureAnchored(Box box, int axis)
    {
        var (least, wanted) = (0f, 0f);
        foreach (var child in box.Children)
        {
            float around = Margins(child, axis) + MathF.Floor(Math.Abs(child.Control.Position[axis]));
            (least, wanted) =
                (Math.Max(least, child.Least[axis] + around), Math.Max(wanted, child.Wanted[axis] + around));
        }

        return (least, wanted);
    }

    /// <summary>
    /// Cuts boxes to their scrolling ancestors, and tells whether the branch has anything that takes input.
    /// </summary>
    private static bool Clip(Box box, Rect clip)
    {
        box.Clip = clip;
        var inner = box.Overflow > 0
            ? clip.Intersect(box.Rect with { Y = box.Content.Y, Height = box.Content.Height })
            : clip;
        bool hasInput = false;
        foreach (var child in box.Children)
        {
            hasInput |= Clip(child, inner);
        }

        // Text that scrolls, with nothing in it to focus, is scrolled by the arrows instead.
        box.TakesInput |= box.Overflow > 0 && !hasInput;
        return hasInput || box.TakesInput;
    }

    private static Anchor AnchorOf(Box box) => box switch
    {
        { Control.Anchor: not Anchor.Auto } => box.Control.Anchor,
        { Parent.Columns: > 0 } => Anchor.Fill,
        _ when box.IsModal || box.Node.Has<Menu>() => Anchor.Center,
        { Widgets.Count: 0 } when box.Control.Size == Vector2.Zero => Anchor.Fill,
        _ => Anchor.TopLeft,
    };

    private static Vector2 ShareOf(Anchor anchor) => anchor switch
    {
        >= Anchor.TopLeft and <= Anchor.BottomRight =>
            new Vector2((anchor - Anchor.TopLeft) % 3, (anchor - Anchor.TopLeft) / 3) / 2,
        Anchor.TopWide => new Vector2(Stretch, 0),
        Anchor.BottomWide => new Vector2(Stretch, 1),
        Anchor.LeftWide => new Vector2(0, Stretch),
        Anchor.RightWide => new Vector2(1, Stretch),
        _ => new Vector2(Stretch),
    };
}
