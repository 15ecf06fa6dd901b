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

    public static void DrawIcon(
        this DrawingContext context,
        IconKind kind,
        IBrush? brush,
        Point center,
        double size = 16)
    {
        var place =
            Matrix.CreateScale(size / IconGrid, size / IconGrid)
            * Matrix.CreateTranslation(center.X - (size / 2), center.Y - (size / 2));
        using (context.PushTransform(place))
        {
            context.DrawGeometry(
                brush,
                null,
                Shapes.GetOrAdd(kind, _ => Geometry.Parse(MaterialIconDataProvider.GetData(kind))));
        }
    }

    /// <summary>Draws text from the middle of its left edge, cut short to fit, and returns its width.</summary>
    public static double DrawLabel(
        this DrawingContext context,
        string text,
        IBrush brush,
        Point at,
        double room = 2000,
        double size = TextSize)
    {
        var line = new FormattedText(
            text.ReplaceLineEndings(" "),
            CultureInfo.InvariantCulture,
            FlowDirection.LeftToRight,
            Face,
            size,
            brush)
        {
            MaxTextWidth = Math.Max(room, 1),
            MaxLineCount = 1,
            Trimming = TextTrimming.CharacterEllipsis,
        };
        context.DrawText(line, new Point(at.X, Math.Round(at.Y - (line.Height / 2))));
        return line.Width;
    }
}
