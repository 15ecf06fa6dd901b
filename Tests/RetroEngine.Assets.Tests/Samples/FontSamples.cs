namespace RetroEngine.Assets.Tests;

internal static class FontSamples
{
    public static TestFiles All => new()
    {
        { "page.png", ImageSamples.Picture().ToPng() },
        { "shapes.ttf", TrueType('A') },
        { "shapes.otf", CffSamples.Shapes(hasSubfonts: false) },
        { "subfonts.otf", CffSamples.Shapes(hasSubfonts: true) },
        {
            "text.fnt", """
            info face="Two Words" size=2
            common lineHeight=5 base=4 pages=1
            page id=0 file="page.png"
            char id=65 x=1 y=0 width=1 height=2 xoffset=-1 yoffset=2 xadvance=3 page=0 chnl=15
            kerning first=65 second=65 amount=-1
            """
        },
        {
            "xml.fnt", """
            <?xml version="1.0"?>
            <font><common lineHeight="5" base="4"/><pages><page id="0" file="page.png"/></pages>
            <chars>
             <char id="65" x="1" y="0" width="1" height="2" xoffset="-1" yoffset="2" xadvance="3" page="0"/>
            </chars>
            <kernings><kerning first="65" second="65" amount="-1"/></kernings></font>
            """
        },
        {
            "binary.fnt", new Bytes().Text("BMF").U8(3, 2).U32(15).U16(5, 4).Zeros(11).U8(3).U32(9).Text("page.png\0")
                .U8(4).U32(20, 65).U16(1, 0, 1, 2, -1, 2, 3).U8(0, 15, 5).U32(10, 65, 65).U16(-1)
        },
    };

    /// <summary>Three characters: a square of 8 units, that square moved by (2, 4), and four curves.</summary>
    public static byte[] TrueType(int firstCharacter, int glyphCount = 4)
    {
        static byte[] Contour(int flag) =>
            new Bytes().Big16(1, 0, 0, 8, 8, 3, 0).U8(flag | 8, 3).Big16(0, 0, 8, 0, 0, 8, 0, -8);

        byte[][] glyphs = [[], Contour(1), new Bytes().Big16(-1, 0, 0, 0, 0, 3, 1, 2, 4), Contour(0)];
        var starts = Enumerable.Range(0, 5).Select(count => glyphs.Take(count).Sum(glyph => glyph.Length / 2L));
        return OpenType(
            "\0\u0001\0\0",
            firstCharacter,
            ("loca", new Bytes().Big16([.. starts])),
            ("maxp", new Bytes().Big32(0).Big16(glyphCount)),
            ("glyf", [.. glyphs.SelectMany(glyph => glyph)]));
    }

    /// <summary>A font of 16 units to the em, in which three characters in a row have the glyphs 1 to 3.</summary>
    public static byte[] OpenType(string kind, int first, params (string Tag, byte[] Body)[] outlines)
    {
        byte[] segments = new Bytes().Big16(first + 2, 0xFFFF, 0, first, 0xFFFF, 1 - first, 1, 0, 0);
        (string Tag, byte[] Body)[] tables =
        [
            ("cmap", new Bytes().Big16(0, 1, 3, 1).Big32(12).Big16(4, 32, 0, 4, 0, 0, 0).Raw(segments)),
            ("head", new Bytes().Zeros(18).Big16(16).Zeros(34)),
            ("hhea", new Bytes().Zeros(4).Big16(12, -4, 2).Zeros(24).Big16(1)),
            ("hmtx", new Bytes().Big16(10, 0)),
            ("kern", new Bytes().Big16(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -2)),
            .. outlines,
        ];
        var file = new Bytes().Text(kind).Big16(tables.Length, 0, 0, 0);
        int at = 12 + (tables.Length * 16);
        foreach (var (tag, body) in tables)
        {
            file.Text(tag).Big32(0, at, body.Length);
            at += body.Length;
        }

        return file.Raw([.. tables.SelectMany(table => table.Body)]);
    }
}
