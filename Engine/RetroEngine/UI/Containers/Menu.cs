namespace RetroEngine;

/// <summary>A centred panel with a column of controls, which takes the focus, scrolls, and works in a pause.</summary>
[Component, Requires<Control>, Requires<Panel>, Requires<VBoxContainer>, Requires<ScrollContainer>]
public struct Menu() : IWidget
{
    private const float MinWidth = 96;
    private const float RuleGap = 3;

    /// <summary>The heading, or its translation key.</summary>
    public string Title = "";

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        var size = HeadingSize(box);
        box.NearPadding.Y += size.Y;
        return new Vector2(Math.Max(size.X, MinWidth), 0);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.BaseStyle(StyleKind.MenuTitle);
        float height = HeadingSize(box).Y;
        if (height > 0)
        {
            var area = box.Content with { Y = box.Content.Y - height - RuleGap, Height = height - RuleGap };
            style.PaintText(painter, box.UI.Text.Resolve(Title), area, TextAlign.Center);
            painter.Fill(area with { Y = area.End.Y, Height = 1 }, style.Border);
        }
    }

    private readonly Vector2 HeadingSize(Box box) => string.IsNullOrEmpty(Title)
        ? Vector2.Zero
        : box.BaseStyle(StyleKind.MenuTitle).Measure(box.UI.Text.Resolve(Title)) + new Vector2(0, 2 * RuleGap);
}
