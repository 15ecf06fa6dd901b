using System.Collections.Concurrent;
using System.Globalization;
using Material.Icons;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>Draws icons and single lines of text.</summary>
internal static class Glyphs
{
    public const double TextSize = 12.5;
    private const double IconGrid = 24;

    private static readonly Typeface Face = new("fonts:Inter#Inter");
    private static readonly ConcurrentDictionary<IconKind, Geometry> Shapes = [];

    public static void DrawIcon(this DrawingContext context, IconKind kind, IBrush? brush, Point at, double size = 16)
    {
        var shape = Shapes.GetOrAdd(kind, _ => Geometry.Parse(MaterialIconDataProvider.GetData(kind)));
        var scale = Matrix.CreateScale(size / IconGrid, size / IconGrid);
        using (context.PushTransform(scale * Matrix.CreateTranslation(at.X - (size / 2), at.Y - (size / 2))))
        {
            context.DrawGeometry(brush, null, shape);
        }
    }

    /// <summary>Draws text from the middle of its left edge, cut short to fit, and returns its width.</summary>
    public static double DrawLabel(
        this DrawingContext context, string text, IBrush brush, Point at, double room = 2000, double size = TextSize)
    {
        var line = Format(text, brush, size);
        line.MaxTextWidth = Math.Max(room, 1);
        context.DrawText(line, new Point(at.X, Math.Round(at.Y - (line.Height / 2))));
        return line.Width;
    }

    public static void DrawCentered(this DrawingContext context, string text, IBrush brush, Point at, double size) =>
        context.DrawLabel(text, brush, at.WithX(at.X - (WidthOf(text, size) / 2)), size: size);

    public static double WidthOf(string text, double size = TextSize) => Format(text, null, size).Width;

    private static FormattedText Format(string text, IBrush? brush, double size) =>
        new(text.ReplaceLineEndings(" "), CultureInfo.InvariantCulture, FlowDirection.LeftToRight, Face, size, brush)
        {
            MaxLineCount = 1,
            Trimming = TextTrimming.CharacterEllipsis,
        };
}
