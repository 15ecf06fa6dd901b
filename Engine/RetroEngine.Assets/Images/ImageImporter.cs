namespace RetroEngine.Assets;

/// <summary>Chooses the reader for an image.</summary>
internal static class ImageImporter
{
    public static IReadOnlyList<string> Extensions { get; } =
        [".png", ".jpg", ".jpeg", ".bmp", ".tga", ".gif", ".ppm", ".pgm", ".pbm", ".pnm", ".pcx", ".ase", ".aseprite"];

    /// <summary>Decodes an image by what its bytes are, whatever its name says.</summary>
    public static Image Decode(byte[] bytes, string path) => bytes switch
    {
        [] => throw new ContentException(path, "the file is empty; save it again"),

        // An Aseprite file starts with its size, which can look like any signature.
        _ when AsepriteReader.Recognizes(bytes) => new AsepritePainter(AsepriteReader.Read(bytes, path)).Draw(0),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png.Decode(bytes, path),
        [0xFF, 0xD8, ..] => JpegReader.Read(bytes, path),
        [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => GifReader.Read(bytes, path),

        // TGA has no signature, and its first bytes can look like any of those below.
        [_, 0 or 1, 1 or 2 or 3 or 9 or 10 or 11, ..] when ContentPath.Extension(path) == ".tga" =>
            TgaReader.Read(bytes, path),
        [(byte)'B', (byte)'M', ..] => BmpReader.Read(bytes, path),
        [(byte)'P', >= (byte)'1' and <= (byte)'6', ..] => PnmReader.Read(bytes, path),
        [10, <= 5, 0 or 1, ..] => PcxReader.Read(bytes, path),
        _ => throw new ContentException(
            path, "this is not a PNG, JPEG, BMP, TGA, GIF, PPM, PGM, PCX or Aseprite image; save it as one of those"),
    };
}
