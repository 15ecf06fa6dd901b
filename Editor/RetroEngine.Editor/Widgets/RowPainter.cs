namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>Lays out and draws one row of a <see cref="TreeList"/>.</summary>
/// <param name="row">What it shows.</param>
/// <param name="area">Where it is.</param>
/// <param name="isInTree">Whether it is indented, and leaves room for the arrow that expands it.</param>
internal sealed class RowPainter(TreeRow row, Rect area, bool isInTree)
{
    private const double Indent = 16;
    private const double ButtonWidth = 20;
    private const double MinDetailWidth = 30;

    public TreeRow Row => row;

    public double TextLeft => ArrowRight + area.Height + 1;

    private double ArrowRight => 3 + (isInTree ? (row.Depth + 1) * Indent : 0);

    private double Middle => area.Center.Y;

    public bool IsOnArrow(Point point) => row.IsExpanded is not null && point.X < ArrowRight + 2;

    public RowButton? ButtonAt(Point point) =>
        row.Buttons.ElementAtOrDefault((int)Math.Floor((area.Right - point.X) / ButtonWidth));

    public void Draw(DrawingContext context, IBrush? background)
    {
        context.DrawRectangle(background, null, area, 3, 3);
        if (row.IsExpanded is { } isExpanded)
        {
            context.DrawIcon(Ui.Chevron(isExpanded), Palette.Muted, new Point(ArrowRight - (Indent / 2), Middle));
        }

        DrawPicture(context, new Point(TextLeft - (area.Height / 2) - 2, Middle));
        double right = area.Right - (row.Buttons.Count * ButtonWidth) - 2;
        double width = context.DrawLabel(row.Text, row.TextBrush, new Point(TextLeft, Middle), right - TextLeft);
        double left = TextLeft + width + 10;
        if (row.Detail.Length > 0 && right - left > MinDetailWidth)
        {
            context.DrawLabel(row.Detail, Palette.Muted, new Point(left, Middle), right - left, 11.5);
        }

        foreach (var (index, button) in row.Buttons.Index())
        {
            var center = new Point(area.Right - ((index + 0.5) * ButtonWidth), Middle);
            context.DrawIcon(button.Icon, button.Brush, center, 14);
        }
    }

    public void DrawDropMark(DrawingContext context, RowPart part)
    {
        var mark = part switch
        {
            RowPart.Top => new Rect(ArrowRight, area.Top, area.Width, 1),
            RowPart.Bottom => new Rect(ArrowRight, area.Bottom - 1, area.Width, 1),
            _ => area,
        };
        context.DrawRectangle(null, Palette.Accent.Pen(1.5), mark, 3, 3);
    }

    private void DrawPicture(DrawingContext context, Point center)
    {
        if (row.Picture is { } picture)
        {
            var size = picture.Size * ((area.Height - 3) / Math.Max(picture.Size.Width, picture.Size.Height));
            context.DrawImage(picture, new Rect(center - new Point(size.Width / 2, size.Height / 2), size));
        }
        else
        {
            context.DrawIcon(row.Icon, row.IconBrush ?? Palette.Text, center);
        }
    }
}
