namespace RetroEngine.Assets.Tests;

/// <summary>Builds Aseprite files of 2x1 pixels.</summary>
internal static class SpriteSamples
{
    public static TestFiles All => new()
    {
        {
            "hero.aseprite", File(
                32,
                [
                    Layer("Body"), Layer("Gear", kind: 1, visible: false), Layer("Hat", level: 1),
                    Cel(0, 0, [255, 0, 0, 255]), Cel(2, 1, [0, 255, 0, 255]),
                    Chunk(0x2018, new Bytes().U16(1).Zeros(8).U16(0, 1).U8(2).U16(3).Zeros(10).U16(4).Text("walk")),
                    Chunk(0x2022, new Bytes().U32(1, 2, 0).U16(3).Text("hit").U32(0, 1, 0, 1, 1, 5, 6)),
                ],
                [Chunk(0x2005, new Bytes().U16(0, 1, 0).U8(255).U16(1, 0).Zeros(5).U16(0))])
        },
        {
            "tiles.aseprite", File(
                8,
                [
                    Chunk(0x2019, new Bytes().U32(3, 1, 2).Zeros(8).U16(0).U8(9, 8, 7, 255).U16(0).U8(1, 2, 3, 255)),
                    Tileset([0, 0, 1, 2]),
                    Layer("Map", kind: 2),
                    Chunk(0x2005, new Bytes().U16(0, 0, 0).U8(255).U16(3, 0).Zeros(5).U16(1, 1, 32)
                        .U32(0x1FFFFFFF, 0x80000000, 0x40000000, 0x20000000).Zeros(10)
                        .Raw(Bytes.Zlib(new Bytes().U32(0x80000001)))),
                ])
        },
    };

    public static byte[] File(int depth, params byte[][][] frames)
    {
        var file = new Bytes().U32(0).U16(0xA5E0, frames.Length, 2, 1, depth).U32(1).Zeros(110);
        foreach (var (index, chunks) in frames.Index())
        {
            byte[] body = [.. chunks.SelectMany(chunk => chunk)];
            file.U32(16 + body.Length).U16(0xF1FA, chunks.Length, 50 * (index + 1), 0).U32(0).Raw(body);
        }

        return file;
    }

    public static byte[] Layer(
        string name,
        int kind = 0,
        int level = 0,
        bool visible = true,
        AsepriteBlend blend = default,
        int opacity = 255) =>
        Chunk(
            0x2004,
            new Bytes().U16(visible ? 1 : 0, kind, level, 0, 0, (int)blend).U8(opacity, 0, 0, 0).U16(name.Length)
                .Text(name).U32(0));

    public static byte[] Cel(int layer, int x, byte[] pixel, int z = 0) =>
        Chunk(0x2005, new Bytes().U16(layer, x, 0).U8(255).U16(2, z).Zeros(5).U16(1, 1).Raw(Bytes.Zlib(pixel)));

    private static byte[] Tileset(byte[] pixels) =>
        Chunk(
            0x2023,
            new Bytes().U32(0, 2, 2).U16(2, 1, 1).Zeros(16).U32(Bytes.Zlib(pixels).Length).Raw(Bytes.Zlib(pixels)));

    private static byte[] Chunk(int type, byte[] body) => new Bytes().U32(6 + body.Length).U16(type).Raw(body);
}
