using System.Globalization;

namespace RetroEngine;

/// <summary>Reads palettes from GIMP .gpl files, .hex files of a colour a line, pictures, and lists in TOML.</summary>
internal static class PaletteReader
{
    public static Palette Load(AssetContext context)
    {
        string path = context.Path;
        bool isGimp = path.EndsWith(".gpl", StringComparison.OrdinalIgnoreCase);
        var colors = isGimp || path.EndsWith(".hex", StringComparison.OrdinalIgnoreCase)
            ? ReadLines(context.ReadText(path), path, isGimp)
            : ReadPixels(Image.Load(context, path));
        return Make(colors, new SourceLocation(path, 1, 1));
    }

    public static Palette FromList(DataList list) => Make(
        list.Select(item => Color.TryParse(item.AsText(), out var color)
            ? color
            : throw item.Mismatch("a colour such as \"#ff8000\"")),
        list.Location);

    private static Palette Make(IEnumerable<Color> colors, SourceLocation location)
    {
        Color[] distinct = [.. colors.Select(color => color with { A = 1 }).Distinct().Take(Palette.MaxColors + 1)];
        string count = distinct.Length == 0 ? "no" : "too many";
        return distinct.Length is > 0 and <= Palette.MaxColors
            ? new Palette(distinct)
            : throw new ContentException(new Fault(
                location, $"the palette has {count} colours; it needs from 1 to {Palette.MaxColors}"));
    }

    private static IEnumerable<Color> ReadPixels(Image image) => image.Pixels
        .Chunk(4)
        .Where(pixel => pixel[3] > 0)
        .Select(pixel => Color.FromBytes(pixel[0], pixel[1], pixel[2]));

    private static IEnumerable<Color> ReadLines(string text, string path, bool isGimp)
    {
        string expected = isGimp ? "red, green and blue from 0 to 255, such as 255 128 0" : "a colour such as ff8000";
        string[] lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i];
            if (line.Length == 0 || (isGimp ? IsGimpNote(line) : line[0] == ';'))
            {
                continue;
            }

            var color = isGimp ? ReadGimpColor(line) : ReadHexColor(line);
            yield return color
                ?? throw new ContentException(new Fault(new SourceLocation(path, i + 1, 1), $"expected {expected}"));
        }
    }

    private static bool IsGimpNote(string line) =>
        line[0] == '#' || line.StartsWith("GIMP Palette", StringComparison.OrdinalIgnoreCase)
        || line.Split(':')[0] is "Name" or "Columns" or "Channels";

    private static Color? ReadGimpColor(string line) =>
        line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is [var r, var g, var b, ..]
        && byte.TryParse(r, CultureInfo.InvariantCulture, out byte red)
        && byte.TryParse(g, CultureInfo.InvariantCulture, out byte green)
        && byte.TryParse(b, CultureInfo.InvariantCulture, out byte blue)
            ? Color.FromBytes(red, green, blue)
            : null;

    private static Color? ReadHexColor(string line) =>
        Color.TryParse("#" + line.TrimStart('#'), out var color) ? color : null;
}
