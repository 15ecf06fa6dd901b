using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>How one kind of control looks in one state.</summary>
internal sealed class Style(Typesetter typesetter)
{
    private const int ShadowDrop = 2;

    public Asset<Font>? Font { get; set; }

    public int FontSize { get; set; }

    public Color Color { get; set; }

    public Color Outline { get; set; }

    public Color Shadow { get; set; }

    public Color Accent { get; set; }

    /// <summary>The colour of the hollow in which a slider runs or a tick sits.</summary>
    public Color Well { get; set; }

    public Color Background { get; set; }

    public Color Border { get; set; }

    /// <summary>The colour of a line inside the top edge.</summary>
    public Color Shine { get; set; }

    public Color DropShadow { get; set; }

    public bool Rounded { get; set; }

    public Asset<Texture>? Texture { get; set; }

    public Vector4 Margins { get; set; }

    public bool Tile { get; set; }

    public Vector2 Padding { get; set; }

    public float Separation { get; set; }

    public Asset<SoundClip>? FocusSound { get; set; }

    public Asset<SoundClip>? PressSound { get; set; }

    public Typeface Face => typesetter.Face(Font, FontSize);

    public TextPen Pen => new(Face, Color) { Outline = Outline, Shadow = Shadow };

    /// <summary>The size of a frame around a text.</summary>
    public Vector2 Measure(ReadOnlySpan<char> text) => Face.Measure(text) + (Padding * 2);

    public Rect Inside(Rect frame) => new(frame.Position + Padding, frame.Size - (Padding * 2));

    /// <summary>Paints text halfway down an area.</summary>
    public void PaintText(Painter2D painter, ReadOnlySpan<char> text, Rect area, TextAlign align, Color? color = null)
    {
        float top = area.Y + MathF.Floor((area.Height - (Face.LineHeight * (text.Count('\n') + 1))) / 2);
        (Pen with { Align = align, Color = color ?? Color }).Paint(painter, text, area with { Y = top });
    }

    public void PaintFrame(Painter2D painter, Rect area)
    {
        if (Texture?.Value is { } texture)
        {
            new NineSlice(texture, default, Margins, Tile).Paint(painter, area, Color.White);
            return;
        }

        float corner = Rounded ? 1 : 0;
        painter.Fill(new Rect(area.X + ShadowDrop, area.End.Y, area.Width - corner, ShadowDrop), DropShadow);
        painter.Fill(new Rect(area.End.X, area.Y + ShadowDrop, ShadowDrop, area.Height - ShadowDrop), DropShadow);
        PaintBox(painter, area, Background, Border.A > 0 ? Border : Background);
        painter.Fill(new Rect(area.X + 1, area.Y + 1, area.Width - 2, 1), Shine);
    }

    /// <summary>Paints a rectangle with an edge of one pixel.</summary>
    public void PaintBox(Painter2D painter, Rect area, Color inside, Color edge)
    {
        if (area.Width < 2 || area.Height < 2)
        {
            painter.Fill(area, edge);
            return;
        }

        float corner = Rounded ? 1 : 0;
        painter.Fill(area.Grow(-1), inside);
        painter.Fill(new Rect(area.X + corner, area.Y, area.Width - (2 * corner), 1), edge);
        painter.Fill(new Rect(area.X + corner, area.End.Y - 1, area.Width - (2 * corner), 1), edge);
        painter.Fill(new Rect(area.X, area.Y + 1, 1, area.Height - 2), edge);
        painter.Fill(new Rect(area.End.X - 1, area.Y + 1, 1, area.Height - 2), edge);
    }
}
