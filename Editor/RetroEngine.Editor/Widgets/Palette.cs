namespace RetroEngine.Editor;

using Avalonia.Media;
using Avalonia.Media.Immutable;

/// <summary>The colours of what the editor draws itself. EditorTheme.axaml gives Avalonia's the same.</summary>
internal static class Palette
{
    public static readonly IImmutableSolidColorBrush Window = Of("#1b1e25");
    public static readonly IImmutableSolidColorBrush Well = Of("#20242c");
    public static readonly IImmutableSolidColorBrush Panel = Of("#2a2f3a");
    public static readonly IImmutableSolidColorBrush Header = Of("#363d4b");
    public static readonly IImmutableSolidColorBrush Line = Of("#454d5e");
    public static readonly IImmutableSolidColorBrush Hover = Of("#14ffffff");
    public static readonly IImmutableSolidColorBrush Selected = Of("#38577f");
    public static readonly IImmutableSolidColorBrush Shade = Of("#b0101218");
    public static readonly IImmutableSolidColorBrush Text = Of("#dfe3ea");
    public static readonly IImmutableSolidColorBrush Muted = Of("#98a1b3");
    public static readonly IImmutableSolidColorBrush Accent = Of("#6cb2ff");
    public static readonly IImmutableSolidColorBrush Warning = Of("#ffd166");
    public static readonly IImmutableSolidColorBrush Error = Of("#ff7a72");
    public static readonly IImmutableSolidColorBrush Selection = Of("#ffa040");
    public static readonly IImmutableSolidColorBrush Spatial = Of("#fc8f8f");
    public static readonly IImmutableSolidColorBrush Flat = Of("#93aaf5");
    public static readonly IImmutableSolidColorBrush Interface = Of("#8eef97");
    public static readonly IImmutableSolidColorBrush Shape = Of("#4fd6e0");
    public static readonly IImmutableSolidColorBrush Camera = Of("#e08cff");

    /// <summary>The colours of x, y, z and w.</summary>
    public static readonly IReadOnlyList<IImmutableSolidColorBrush> Axes =
        [Of("#f5586e"), Of("#8fd62e"), Of("#4a9cf7"), Muted];

    public static readonly FontFamily Monospace = new(
        "Cascadia Mono, Consolas, Menlo, DejaVu Sans Mono, Liberation Mono, monospace");

    public static IImmutableSolidColorBrush Faded(this IImmutableSolidColorBrush brush, double opacity) =>
        new ImmutableSolidColorBrush(brush.Color, opacity);

    public static IPen Pen(this IImmutableSolidColorBrush brush, double width = 1) =>
        new ImmutablePen(brush, width, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);

    private static ImmutableSolidColorBrush Of(string color) => new(Color.Parse(color));
}
