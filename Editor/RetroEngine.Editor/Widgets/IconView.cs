namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

/// <summary>An icon, in its own colour or else in that of the text around it.</summary>
internal sealed class IconView(IconKind kind, IBrush? brush = null, double size = 16) : Control
{
    static IconView() => AffectsRender<IconView>(TextElement.ForegroundProperty);

    public override void Render(DrawingContext context) =>
        context.DrawIcon(kind, brush ?? TextElement.GetForeground(this), new Rect(Bounds.Size).Center, size);

    protected override Size MeasureOverride(Size availableSize) => new(size, size);
}
