using StbImageSharp;

namespace RetroEngine.Assets;

/// <summary>
/// Decodes through StbImageSharp. It trusts sizes and fills in whatever a cut file lacks, so each format's reader walks
/// the file's structure first.
/// </summary>
internal static class StbDecoder
{
    public static Image Decode(byte[] bytes, string path, string format)
    {
        using var stream = new MemoryStream(bytes);
        return Decode(stream, path, format);
    }

    /// <summary>Leaves the stream where the decoder stopped reading.</summary>
    public static Image Decode(Stream stream, string path, string format) => LibraryGuard.Run(path, format, () =>
    {
        var result = ImageResult.FromStream(stream, ColorComponents.RedGreenBlueAlpha);
        return new Image(result.Width, result.Height, result.Data);
    });
}
