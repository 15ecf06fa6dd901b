namespace RetroEngine;

/// <summary>Text in the 2D world, such as a sign or a score. Its node is halfway down it.</summary>
[Component, Requires<Transform2D>]
public struct Label2D()
{
    /// <summary>The text or its translation key; {value} and {input:ACTION} are filled in.</summary>
    public string Text = "";

    /// <summary>The number that {value} shows.</summary>
    public float Value;

    /// <summary>The font; the built-in one if none.</summary>
    public Asset<Font>? Font;

    /// <summary>The size in pixels, or 0 for the font's own. The built-in font is 12, 24, 36 and so on.</summary>
    [Limits(0, RetroEngine.Font.MaxSize)]
    public int FontSize;

    /// <summary>The colour of the letters.</summary>
    public Color Color = Color.White;

    /// <summary>The colour of a line around them.</summary>
    public Color Outline;

    /// <summary>The colour of their shadow.</summary>
    public Color Shadow;

    /// <summary>Whether the node is at the left, middle or right of each line.</summary>
    public TextAlign Align = TextAlign.Center;

    /// <summary>The width at which lines wrap; 0 never wraps.</summary>
    [Limits(0)]
    public float WrapWidth;

    internal static void Draw(Node node, ref Label2D label, Painter2D painter)
    {
        var typesetter = node.App.GetService<Typesetter>();
        var face = typesetter.Face(label.Font, label.FontSize);
        var text = typesetter.Resolve(label.Text, label.Value);
        if (!painter.TrySpend(text.Length))
        {
            return;
        }

        var size = face.Measure(text, label.WrapWidth);
        size.X = label.WrapWidth > 0 ? label.WrapWidth : size.X;
        var area = new Rect(-size * new Vector2((int)label.Align / 2f, 0.5f), size);
        if (area.Grow(face.LineHeight).Overlaps(painter.Visible))
        {
            var pen = new TextPen(face, label.Color, label.Align)
            {
                Outline = label.Outline,
                Shadow = label.Shadow,
                Wraps = label.WrapWidth > 0,
            };
            pen.Paint(painter, text, area);
        }
    }
}
