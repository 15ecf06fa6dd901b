namespace RetroEngine;

/// <summary>What the widgets with a name on the left and a value on the right share.</summary>
internal static class Row
{
    private const int BuiltInLineHeight = 12;

    public static Vector2 Measure(Box box, string? name, float valueWidth)
    {
        box.AcceptInput();
        var style = box.BaseStyle(StyleKind.Row);
        float gap = string.IsNullOrEmpty(name) ? 0 : style.Face.LineHeight;
        return style.Measure(box.UI.Text.Resolve(name)) + new Vector2(gap + valueWidth, 0);
    }

    /// <summary>The value's part: all of the row if it has no name.</summary>
    public static Rect ValueArea(Box box, string? name, float valueWidth)
    {
        var inside = box.BaseStyle(StyleKind.Row).Inside(box.Content);
        return string.IsNullOrEmpty(name) ? inside : inside with { X = inside.End.X - valueWidth, Width = valueWidth };
    }

    /// <summary>Paints the frame and the name, and returns the style for the value.</summary>
    public static Style Paint(Box box, Painter2D painter, string? name)
    {
        var style = box.CurrentStyle(StyleKind.Row);
        style.PaintFrame(painter, box.Rect);
        style.PaintText(painter, box.UI.Text.Resolve(name), style.Inside(box.Content), TextAlign.Left);
        return style;
    }

    /// <summary>The pixels to a pixel of a row's small pictures, which grow with its font.</summary>
    public static float Unit(Box box) => Math.Max(box.BaseStyle(StyleKind.Row).Face.LineHeight / BuiltInLineHeight, 1);

    /// <summary>The colour around a hollow, which is that of a text field.</summary>
    public static Color Edge(Box box) => box.BaseStyle(StyleKind.LineEdit).Border;

    /// <summary>A strip of some height, halfway down an area.</summary>
    public static Rect Strip(Rect area, float height) =>
        area with { Y = area.Y + MathF.Floor((area.Height - height) / 2), Height = height };
}
