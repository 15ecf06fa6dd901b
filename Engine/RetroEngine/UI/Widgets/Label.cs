namespace RetroEngine;

/// <summary>Text in the user interface.</summary>
[Component, Requires<Control>]
public struct Label() : IWidget
{
    /// <summary>The text or its translation key; {value} and {input:ACTION} are filled in.</summary>
    public string Text = "";

    /// <summary>The number that {value} shows.</summary>
    public float Value;

    /// <summary>Where each line sits.</summary>
    public TextAlign Align;

    /// <summary>Where the lines sit in a control that is taller than they are.</summary>
    public Alignment VerticalAlign = Alignment.Center;

    /// <summary>Whether lines break to fit the control's width.</summary>
    public bool Wrap;

    /// <summary>The size in pixels; the theme's if 0. The built-in font is 12, 24, 36 and so on.</summary>
    [Limits(0, Font.MaxSize)]
    public int FontSize;

    /// <summary>The colour of the letters; the theme's if transparent.</summary>
    public Color Color;

    /// <summary>How many characters show, for text that types itself out; all if -1.</summary>
    [Limits(-1)]
    public int VisibleCharacters = -1;

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.Wraps |= Wrap;
        return FaceOf(box, box.BaseStyle(StyleKind.Label)).Measure(box.UI.Text.Resolve(Text, Value), Wrap ? width : 0);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.Label);
        var pen = style.Pen with
        {
            Face = FaceOf(box, style),
            Color = Color.A > 0 ? Color : style.Color,
            Align = Align,
            Wraps = Wrap,
            Shown = VisibleCharacters,
        };
        var area = box.Content;
        var text = box.UI.Text.Resolve(Text, Value);
        float spare = area.Height - pen.Face.Measure(text, Wrap ? area.Width : 0).Y;
        pen.Paint(painter, text, area with { Y = area.Y + BoxLayout.Offset(VerticalAlign, spare) });
    }

    private readonly Typeface FaceOf(Box box, Style style) =>
        box.UI.Text.Face(style.Font, FontSize > 0 ? FontSize : style.FontSize);
}
