namespace RetroEngine;

/// <summary>
/// Sizes and places boxes in whole pixels: all widths first, since wrapped text has no height before them.
/// </summary>
internal static class BoxLayout
{
    public const int X = 0;
    public const int Y = 1;

    private const float MinTextWidth = 32;
    private const float MinScrollHeight = 24;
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

    public static float Round(float pixels) => MathF.Floor(pixels + 0.5f);

    /// <summary>How much of the spare room lies before what is aligned.</summary>
    public static float Offset(Alignment align, float spare) => align switch
    {
        Alignment.Center => MathF.Floor(spare / 2),
        Alignment.End => MathF.Floor(spare),
        _ => 0,
    };

    /// <summary>Puts a box in its room along an axis, by its anchor, and then its children in it.</summary>
    public static void Place(Box box, int axis, float start, float room)
    {
        float margins = Margins(box, axis);
        float inside = Math.Max(room - margins, 0);
        float share = ShareOf(AnchorOf(box))[axis];
        float size = share == Stretch ? inside : Math.Max(Math.Min(box.Wanted[axis], inside), box.Least[axis]);
        float offset = ((inside - size) * Math.Max(share, 0)) + box.Control.Position[axis];
        box.Size[axis] = size;
        box.Position[axis] = start + (margins / 2) + Round(offset);
        PlaceChildren(box, axis);
    }

    private static void PlaceChildren(Box box, int axis)
    {
        float start = box.Content.Position[axis];
        float room = box.Content.Size[axis];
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
            start -= box.Scroll;
            room += box.Overflow;
        }

        Tracks.Place(box, axis, start, room);
    }

    private static void Measure(Box box, int axis)
    {
        // Widgets are asked once, and again only where the width decides the height.
        if (axis == X)
        {
            box.Wanted = MeasureWidgets(box);
        }
        else if (box.Wraps)
        {
            box.Wanted.Y = MeasureWrappedHeight(box);
        }

        foreach (var child in box.Children)
        {
            Measure(child, axis);
        }

        float stated = MathF.Floor(Math.Max(box.Control.Size[axis], 0));
        var children = MeasureChildren(box, axis, hasStatedSize: stated > 0);
        float childrenLeast = axis == Y && box.Scrolls ? Math.Min(children.Least, MinScrollHeight) : children.Least;
        float ownLeast = axis == X && box.Wraps ? Math.Min(box.Wanted.X, MinTextWidth) : box.Wanted[axis];
        float padding = box.NearPadding[axis] + box.FarPadding[axis];
        box.Least[axis] = Math.Max(Math.Max(childrenLeast, ownLeast) + padding, stated);
        box.Wanted[axis] = stated > 0 ? box.Least[axis] : Math.Max(children.Wanted, box.Wanted[axis]) + padding;
    }

    private static Vector2 MeasureWidgets(Box box)
    {
        var size = Vector2.Zero;
        foreach (var widget in box.Widgets)
        {
            size = Vector2.Max(size, widget.Measure(box, width: 0));
        }

        return size;
    }

    private static float MeasureWrappedHeight(Box box)
    {
        var (near, far) = (box.NearPadding, box.FarPadding);
        float height = 0;
        foreach (var widget in box.Widgets)
        {
            height = Math.Max(height, widget.Measure(box, box.Content.Width).Y);

            // A widget adds its padding each time that it is measured.
            (box.NearPadding, box.FarPadding) = (near, far);
        }

        return height;
    }

    private static (float Least, float Wanted) MeasureChildren(Box box, int axis, bool hasStatedSize)
    {
        if (box.Columns > 0)
        {
            return Tracks.Measure(box, axis);
        }

        // Children that are anchored by themselves may stick out of a size that was stated.
        return hasStatedSize ? default : MeasureAnchored(box, axis);
    }

    private static (float Least, float Wanted) MeasureAnchored(Box box, int axis)
    {
        float least = 0;
        float wanted = 0;
        foreach (var child in box.Children)
        {
            float around = Margins(child, axis) + MathF.Floor(Math.Abs(child.Control.Position[axis]));
            least = Math.Max(least, child.Least[axis] + around);
            wanted = Math.Max(wanted, child.Wanted[axis] + around);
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

    /// <summary>On each axis, the share of the spare room that lies before a box, or <see cref="Stretch"/>.</summary>
    private static Vector2 ShareOf(Anchor anchor) => anchor switch
    {
        Anchor.TopLeft => new Vector2(0, 0),
        Anchor.Top => new Vector2(0.5f, 0),
        Anchor.TopRight => new Vector2(1, 0),
        Anchor.Left => new Vector2(0, 0.5f),
        Anchor.Center => new Vector2(0.5f, 0.5f),
        Anchor.Right => new Vector2(1, 0.5f),
        Anchor.BottomLeft => new Vector2(0, 1),
        Anchor.Bottom => new Vector2(0.5f, 1),
        Anchor.BottomRight => new Vector2(1, 1),
        Anchor.TopWide => new Vector2(Stretch, 0),
        Anchor.BottomWide => new Vector2(Stretch, 1),
        Anchor.LeftWide => new Vector2(0, Stretch),
        Anchor.RightWide => new Vector2(1, Stretch),
        _ => new Vector2(Stretch),
    };
}
