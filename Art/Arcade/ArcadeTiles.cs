using System.Xml.Linq;
using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The arcade's tiles, as a picture and a Tiled tileset. The constants are their ids.</summary>
internal static class ArcadeTiles
{
    public const int Size = 16;

    // Earth and brick have a tile for each sum of the sides that are open to the air.
    public const int Earth = 0, Brick = 16;
    public const int OpenAbove = 1, OpenRight = 2, OpenBelow = 4, OpenLeft = 8;

    public const int Slope = 32, UnderSlope = 33, Plank = 34, Thorns = 35, Waves = 36, Deep = 40, StonyEarth = 41;
    public const int Undergrowth = 42, PlantKinds = 4, Post = 46, Wall = 47;

    // A tree is three tiles wide and three high.
    public const int Tree = 48;

    // Tiles that stand for scenes, so that Tiled shows what an object is.
    public const int Wick = 57, Spark = 58, Drip = 59, Moth = 60, Mushroom = 61;

    private const int Columns = 8;

    // A distance from an edge that no pixel of a tile feels.
    private const int Far = 99;

    public static void AddTo(ArtFiles files)
    {
        var tree = PaintTree();
        PixelArt[] tiles =
        [
            .. Enumerable.Range(0, 16).Select(open =>
                Block(open, (x, y) => Soil(x, IsOpen(open, OpenAbove) ? y : Far, y))),
            .. Enumerable.Range(0, 16).Select(open => Block(open, (x, y) => Masonry(x, y, IsOpen(open, OpenAbove)))),
            Tile((x, y) => Soil(x, x + y - 15, y)),
            Tile((x, y) => Soil(x, x + y + 1, y)),
            Tile(Boards),
            PaintThorns(),
            .. Enumerable.Range(0, 4).Select(frame => Tile((x, y) => Water(x + (frame * 4), y))),
            Tile((x, y) => PixelArt.Dither("UUN", y / 15f, x, y)),
            Block(0, StonySoil),
            .. PaintPlants(),
            Tile((x, y) => "......kBdk......"[x]),
            Tile((x, y) => Masonry(x, y, false) switch { 'p' => 'k', 's' => 'N', _ => 'n' }),
            .. Enumerable.Range(0, 9).Select(part =>
                Tile((x, y) => tree[x + (part % 3 * Size), y + (part / 3 * Size)])),
            ArcadeCast.Wick()[0], ArcadeProps.Spark()[0], ArcadeCast.Drip()[0], ArcadeCast.Moth()[0],
            ArcadeProps.Mushroom()[0],
        ];
        var sheet = PixelArt.Sheet(tiles, Columns);
        sheet.Save(files, "tiles");
        files.AddText("Mirrorkeep/arcade/tiles.tsx", TiledXml.ToText(Describe(sheet)));
    }

    private static XElement Describe(PixelArt sheet) => TiledXml.Element(
        "tileset",
        $"""
        version=1.8 name=tiles tilewidth={Size} tileheight={Size}
        tilecount={sheet.Height / Size * Columns} columns={Columns}
        """,
        TiledXml.Element("image", $"source=pictures/tiles.png width={sheet.Width} height={sheet.Height}"),
        Enumerable.Range(Earth, 32).Select(id => Classed(id, "solid")),
        Classed(Slope, "slope", TiledXml.Element("objectgroup", $"draworder=index", TiledXml.Element(
            "object", $"id=1 x=0 y=16", new XElement("polygon", new XAttribute("points", "0,0 16,-16 16,0"))))),
        Classed(UnderSlope, "solid"),
        Classed(Plank, "one_way"),
        Classed(Thorns, "hazard"),
        Classed(Waves, "hazard", new XElement("animation", Enumerable.Range(Waves, 4).Select(id =>
            TiledXml.Element("frame", $"tileid={id} duration=180")))),
        Classed(Deep, "hazard"),
        Classed(StonyEarth, "solid"),
        Classed(Wick, nameof(Wick)),
        Classed(Spark, nameof(Spark)),
        Classed(Drip, nameof(Drip)),
        Classed(Moth, nameof(Moth)),
        Classed(Mushroom, nameof(Mushroom)),
        new XElement("wangsets", Terrain(nameof(Earth), Earth), Terrain(nameof(Brick), Brick)));

    private static XElement Classed(int id, string name, params object[] content) =>
        TiledXml.Element("tile", $"id={id} type={name}", content);

    /// <summary>Lets Tiled's terrain brush choose the edges.</summary>
    private static XElement Terrain(string name, int first) => TiledXml.Element(
        "wangset",
        $"name={name} type=edge tile={first + OpenAbove}",
        TiledXml.Element("wangcolor", $"name={name} color=#58b368 tile=-1 probability=1"),
        Enumerable.Range(0, 15).Select(open =>
        {
            var sides = Enumerable.Range(0, 4).Select(side => IsOpen(open, 1 << side) ? "0,0" : "1,0");
            return TiledXml.Element("wangtile", $"tileid={first + open} wangid={string.Join(',', sides)}");
        }));

    private static bool IsOpen(int open, int side) => (open & side) != 0;

    private static PixelArt Tile(Func<int, int, char> paint) => new(Size, Size, paint);

    /// <summary>A filling, with an inked edge and rounded corners on its open sides.</summary>
    private static PixelArt Block(int open, Func<int, int, char> fill) => Tile((x, y) =>
    {
        int across = Math.Min(IsOpen(open, OpenLeft) ? x : Far, IsOpen(open, OpenRight) ? 15 - x : Far);
        int down = Math.Min(IsOpen(open, OpenAbove) ? y : Far, IsOpen(open, OpenBelow) ? 15 - y : Far);
        int depth = Math.Min(Math.Min(across, down), across + down - 2);
        bool isCrust = fill(x, y) is 'd' or 'D' && depth < 3 + (y / 3 % 2);
        return depth switch
        {
            < 0 => PixelArt.Clear,
            0 => 'k',
            1 when isCrust => 'b',
            _ when isCrust => 'B',
            _ => fill(x, y),
        };
    });

    private static char StonySoil(int x, int y)
    {
        char stone = x + y < 15 ? 'b' : 'B';
        return Oval(x - 8, y - 8, 4, 3) < 1 ? stone : Soil(x, Far, y);
    }

    private static char Soil(int x, int depth, int y)
    {
        int turf = 5 + ("0122100121001210"[x] - '0');
        var clod = Noise.Cells(x / 16f, y / 16f, 3, 3, 4);
        return depth switch
        {
            < 0 => PixelArt.Clear,
            0 => 'k',
            1 => 'l',
            2 when x % 5 < 2 => 'l',
            _ when depth < turf => 'g',
            _ when depth == turf => 'G',
            _ when depth == turf + 1 => 'D',
            _ when depth >= 13 + (x % 3) => clod.Edge < 0.12f ? 'D' : 'd',
            _ when clod.Edge < 0.14f => 'd',
            _ => clod.Id > 0.6f ? 'b' : 'B',
        };
    }

    private static char Masonry(int x, int y, bool isTop)
    {
        int along = (x + (y / 8 * 8) + 4) % 16;
        return (along, y % 8) switch
        {
            _ when isTop && y < 3 => y == 1 ? 'm' : 's',
            (15, _) or (_, 7) => 'p',
            (0, _) or (_, 0) => 's',
            _ => Noise.Hash(x, y, 7) < 0.05f ? 's' : 'S',
        };
    }

    private static char Boards(int x, int y) => y switch
    {
        0 or 6 => 'k',
        > 6 => PixelArt.Clear,
        _ when x == 15 => 'd',
        1 => 'c',
        3 when x is 2 or 12 => 'd',
        < 4 => 't',
        _ => 'b',
    };

    private static char Water(int x, int y) => (y - 3 - ("0000111222221110"[x % 16] - '0')) switch
    {
        < 0 => PixelArt.Clear,
        0 => 'w',
        1 => 'a',
        var depth => PixelArt.Dither("uU", (depth - 3) / 6f, x, y),
    };

    private static PixelArt PaintThorns() => PixelArt.Frames("""
        ..w.......w.....
        ..m....w..m...w.
        .mms...m.mms..m.
        .mms..mmsmms.mms
        .mss..mssmss.mss
        EmssEEmssmssEmss
        rEEErrEEErrEErEE
        EEdEEEEdEEEEdEEd
        """)[0].StandingIn(Size, Size).Outlined();

    private static IEnumerable<PixelArt> PaintPlants() => PixelArt.Frames("""
        ............ ..w......... ............ ....GGGG....
        ............ .wyw.....R.. ............ ..GGggggGG..
        ...l........ ..w.....RyR. .aaa........ .GgglgggggG.
        l..g...l.... ..g......R.. awaau...aa.. GggggggrggGG
        g..g.l.g..l. .lg..l...g.. ..m....aauu. GgrgggggGGGh
        .g.G.g.G.g.. ..G..g..lG.. ..m.....m... GGggGGGGGGhh
        .G.G.G.G.G.. ..G..G...G.. ..s.....s... hGGGGhhGhhhh
        """).Select(plant => plant.StandingIn(Size, Size));

    private static PixelArt PaintTree()
    {
        (int X, int Y, int Radius)[] boughs = [(24, 24, 9), (12, 22, 10), (36, 22, 10), (17, 13, 10), (30, 12, 11)];
        return new PixelArt(48, 48, (x, y) =>
        {
            float leaf = (Noise.Cells(x / 48f, y / 48f, 11, 13, 2).Middle - 0.5f) * 3;
            foreach (var (middleX, middleY, radius) in boughs)
            {
                if (Oval(x - middleX, y - middleY) + leaf < radius - 1)
                {
                    float shade = (Oval(x - middleX - 3, y - middleY + 5) + (leaf * 2)) / radius;
                    return shade switch { < 0.35f => 'g', < 0.95f => 'G', _ => 'h' };
                }
            }

            bool isTrunk = y > 24 && Math.Abs(x - 23.5f) < 2.6f + (Math.Max(0, y - 42) * 0.6f);
            char bark = x > 24 && y > 35 ? 'B' : 'd';
            return isTrunk ? bark : PixelArt.Clear;
        }).Outlined();
    }
}
