namespace RetroEngine.Assets;

/// <summary>Reads TrueType fonts and BMFont files.</summary>
internal static class FontImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".ttf", ".ttc", ".otf", ".fnt"];

    /// <summary>
    /// Reads a font. The size is a TrueType font's em in pixels; a BMFont has the size it was made at.
    /// </summary>
    public static FontData Import(IFileReader files, string path, int pixelSize = 16)
    {
        byte[] bytes = files.ReadBytes(path);
        if (ContentPath.Extension(path) is ".fnt" or ".xml" or ".txt")
        {
            return BmFontReader.Read(files, path, bytes);
        }

        return pixelSize is >= 1 and <= ContentLimits.FontPixelSize
            ? new OutlineFont(new TrueTypeFile(bytes, path), pixelSize)
            : throw new ContentException(
                path, $"a font's size must be from 1 to {ContentLimits.FontPixelSize}, not {pixelSize}");
    }
}
