using StbImageWriteSharp;

namespace RetroEngine.Assets.Tests;

/// <summary>The same 2x2 picture in every format: red and green above blue and white.</summary>
internal static class ImageSamples
{
    public static Rgba[] Colors => [new(255, 0, 0), new(0, 255, 0), new(0, 0, 255), Rgba.White];

    public static TestFiles All => new()
    {
        { "plain.png", Picture().ToPng() },
        { "rgb.png", Picture().ToPng(alpha: false) },
        { "rgb.bmp", Bmp(24, 0, [], [255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0]) },
        { "unused-alpha.bmp", Bmp(32, 0, [], new Bytes().U32(0xFF, 0xFFFFFF, 0xFF0000, 0xFF00)) },
        {
            "fields.bmp",
            Bmp(16, 3, new Bytes().U32(0xF800, 0x7E0, 0x1F), new Bytes().U16(0x1F, 0xFFFF, 0xF800, 0x7E0))
        },
        { "top-down.bmp", Bmp(4, 0, BmpPalette, [0x01, 0, 0, 0, 0x23, 0, 0, 0], height: -2) },
        { "rle8.bmp", Bmp(8, 1, BmpPalette, [1, 2, 1, 3, 0, 0, 0, 2, 1, 0, 1, 1, 0, 1]) },
        { "rle4.bmp", Bmp(4, 2, BmpPalette, [2, 0x23, 0, 0, 0, 3, 0x01, 0x00, 0, 1]) },
        {
            "runs.tga",
            new Bytes().U8(0, 0, 10).Zeros(9).U16(2, 2).U8(24, 0)
                .U8(128, 255, 0, 0, 2, 255, 255, 255, 0, 0, 255, 0, 255, 0)
        },
        {
            "mapped-from-right.tga",
            new Bytes().U8(0, 1, 1).U16(2, 4).U8(32).Zeros(4).U16(2, 2).U8(8, 0x30).Raw(BmpPalette).U8(3, 2, 5, 4)
        },
        {
            "plain.gif",
            new Bytes().Text("GIF89a").U16(2, 2).U8(0x81, 0, 0).Raw(Triples).Text(",").U16(0, 0, 2, 2)
                .U8(0, 7, 6, 128, 0, 1, 2, 3, 129, 0).Text(";")
        },
        { "text.ppm", "P3\r\n# a comment\r\n2 2\r\n15\r\n15 0 0  0 15 0\r\n0 0 15  15 15 15\r\n" },
        { "deep.ppm", new Bytes().Text("P6 2 2 65535\n").Big16([.. Triples.Select(level => level * 257L)]) },
        { "planes.pcx", Pcx(8, 3, 2, []).U8(0xC1, 255, 0xC2, 0, 0xC1, 255, 0xC3, 0, 0xC1, 255, 0, 0xC3, 255) },
        { "packed.pcx", Pcx(2, 1, 2, Triples).U8(0x10, 0, 0xB0, 0) },
        { "palette.pcx", Pcx(8, 1, 2, []).U8(0, 1, 2, 3, 12).Raw(Triples).Zeros(756) },
    };

    private static byte[] Triples => [.. Colors.SelectMany(color => (byte[])[color.R, color.G, color.B])];

    private static byte[] BmpPalette => new Bytes().U32(0xFF0000, 0xFF00, 0xFF, 0xFFFFFF);

    public static Image Picture()
    {
        var image = new Image(2, 2);
        Colors.CopyTo(image.Colors);
        return image;
    }

    public static byte[] Jpeg(Rgba color)
    {
        var image = new Image(16, 16);
        image.Colors.Fill(color);
        using var stream = new MemoryStream();
        new ImageWriter().WriteJpg(image.Pixels, 16, 16, ColorComponents.RedGreenBlueAlpha, stream, 95);
        return stream.ToArray();
    }

    public static byte[] Bmp(int bits, int packing, byte[] table, byte[] pixels, int width = 2, int height = 2) =>
        new Bytes()
        .Text("BM").U32(0, 0, 54 + table.Length, 40, width, height).U16(1, bits).U32(packing).Zeros(20).Raw(table)
        .Raw(pixels);

    private static Bytes Pcx(int bits, int planes, int stride, byte[] palette) => new Bytes()
        .U8(10, 5, 1, bits).U16(0, 0, 1, 1, 72, 72).Raw(palette).Zeros(49 - palette.Length).U8(planes).U16(stride, 1)
        .Zeros(58);
}
