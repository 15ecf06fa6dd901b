namespace RetroEngine.Assets;

/// <summary>Reads TrueType and OpenType fonts, and BMFont files.</summary>
internal static class FontImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".ttf", ".ttc", ".otf", ".fnt"];

    /// <summary>Reads a font. The size is an outline font's em in pixels; a BMFont has its own.</summary>
    public static FontData Import(IFileReader files, string path, int pixelSize = 16)
    {
        byte[] bytes = files.ReadBytes(path);
        if (ContentPath.Extension(path) is ".fnt" or ".xml" or ".txt")
        {
            return BmFontReader.Read(files, path, bytes);
        }

        if (pixelSize is < 1 or > ContentLimits.FontPixelSize)
        {
            throw new ContentException(
                path, $"a font's size must be from 1 to {ContentLimits.FontPixelSize}, not {pixelSize}");
        }

        return new OutlineFont(new OpenTypeFile(bytes, path), pixelSize);
    }
}
