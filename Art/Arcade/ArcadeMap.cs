using System.Xml.Linq;
using static Mirrorkeep.Art.ArcadeTiles;

namespace Mirrorkeep.Art;

/// <summary>Turns the <see cref="ArcadeChart"/> into a Tiled map, choosing edges and scattering plants.</summary>
internal sealed class ArcadeMap
{
    private const uint Mirrored = 0x80000000;

    private readonly string[] _rows = ArcadeChart.Rows();
    private int _objects;

    private int Width => _rows[0].Length;

    public string ToTmx()
    {
        XElement[] things =
            [.. Cells().Select(cell => Thing(cell.X, cell.Y)).OfType<XElement>(), EndWall(-1), EndWall(Width)];
        return TiledXml.ToText(TiledXml.Element(
            "map",
            $"""
            version=1.8 orientation=orthogonal renderorder=right-down width={Width} height={_rows.Length}
            tilewidth={Size} tileheight={Size} infinite=0 nextlayerid=5 nextobjectid={_objects + 1}
            """,
            TiledXml.Element("tileset", $"firstgid=1 source=tiles.tsx"),
            Layer(1, nameof(Scenery), Scenery),
            Layer(2, nameof(Ground), Ground),
            TiledXml.Element("objectgroup", $"id=3 name=Things", things),
            Layer(4, nameof(Hazards), Hazards)));
    }

    private static uint Gid(int id) => (uint)id + 1;

    private IEnumerable<(int X, int Y)> Cells() =>
        Enumerable.Range(0, Width * _rows.Length).Select(i => (i / _rows.Length, i % _rows.Length));

    private char At(int x, int y) => _rows[Math.Clamp(y, 0, _rows.Length - 1)][Math.Clamp(x, 0, Width - 1)];

    private XElement Layer(int id, string name, Func<int, int, uint> tile)
    {
        var lines = _rows.Select((row, y) => string.Join(',', row.Select((_, x) => tile(x, y))));
        return TiledXml.Element(
            "layer",
            $"id={id} name={name} width={Width} height={_rows.Length}",
            TiledXml.Element("data", $"encoding=csv", $"\n{string.Join(",\n", lines)}\n"));
    }

    private uint Ground(int x, int y) => At(x, y) switch
    {
        '/' => Gid(Slope),
        '\\' => Gid(Slope) | Mirrored,
        '#' when At(x, y - 1) == '/' => Gid(UnderSlope),
        '#' when At(x, y - 1) == '\\' => Gid(UnderSlope) | Mirrored,
        '#' => Gid(EarthTile(x, y)),
        'B' => Gid(Brick + OpenSides(x, y, "B")),
        '=' => Gid(Plank),
        _ => 0,
    };

    private int EarthTile(int x, int y)
    {
        int open = OpenSides(x, y, @"#/\");
        return open == 0 && Noise.Hash(x, y, 1) < 0.15f ? StonyEarth : Earth + open;
    }

    private int OpenSides(int x, int y, string kin) =>
        (kin.Contains(At(x, y - 1)) ? 0 : OpenAbove)
        + (kin.Contains(At(x + 1, y)) ? 0 : OpenRight)
        + (kin.Contains(At(x, y + 1)) ? 0 : OpenBelow)
        + (kin.Contains(At(x - 1, y)) ? 0 : OpenLeft);

    private uint Hazards(int x, int y) => At(x, y) switch
    {
        '^' => Gid(Thorns),
        '.' when y >= ArcadeChart.SeaLevel => Gid(y == ArcadeChart.SeaLevel ? Waves : Deep),
        _ => 0,
    };

    private uint Scenery(int x, int y)
    {
        for (int part = 0; part < 9; part++)
        {
            if (x + 1 - (part % 3) >= 0 && At(x + 1 - (part % 3), y + 2 - (part / 3)) == 'T')
            {
                return Gid(Tree + part);
            }
        }

        return At(x, y) switch
        {
            ':' or '+' => Gid(Wall),
            not ('#' or 'B') when IsOnPost(x, y) => Gid(Post),
            '.' when At(x, y + 1) == '#' && Noise.Hash(x, y, 2) < 0.55f =>
                Gid(Undergrowth + (int)(Noise.Hash(x, y, 3) * PlantKinds)),
            _ => 0,
        };
    }

    /// <summary>Whether a cell is at or under the end of a plank, with no ground between them.</summary>
    private bool IsOnPost(int x, int y) => y >= 0 && At(x, y) switch
    {
        '=' => At(x - 1, y) != '=' || At(x + 1, y) != '=',
        '#' or 'B' => false,
        _ => IsOnPost(x, y - 1),
    };

    private XElement? Thing(int x, int y) => At(x, y) switch
    {
        'W' => Icon(Wick, x, y, new XAttribute("name", nameof(Wick))),
        '*' or '+' => Icon(Spark, x, y),
        'd' => Icon(Drip, x, y),
        'm' => Icon(Moth, x, y),
        'M' => Icon(Mushroom, x, y),
        'L' => Box("Lantern", x, y, 1, 2),
        'H' => Box("Lighthouse", x, y, 3, 6, new XAttribute("name", "Lighthouse")),
        'C' => Box("Cloud", x, y, 3, 1, TiledXml.Property("travel", "[160, 0]")),
        'U' => Box("Cloud", x, y, 3, 1, TiledXml.Property("travel", "[0, -80]")),
        >= '1' and <= '5' => Box("Sign", x, y, 5, 1, TiledXml.Property("Label2D.text", $"wick.sign_{At(x, y)}")),
        _ => null,
    };

    /// <summary>An unseen wall, which keeps Wick inside the map.</summary>
    private XElement EndWall(int x) => Box("solid", x, _rows.Length - 1, 1, _rows.Length);

    private XElement Icon(int tile, int x, int y, params object[] content) => TiledXml.Element(
        "object",
        $"id={NextId()} gid={Gid(tile)} x={x * Size} y={(y + 1) * Size} width={Size} height={Size}",
        content);

    /// <summary>A box of so many cells, with the middle of its bottom row at a cell.</summary>
    private XElement Box(string kind, int x, int y, int across, int down, params object[] content)
    {
        var (left, top) = ((x - (across / 2)) * Size, (y + 1 - down) * Size);
        return TiledXml.Element(
            "object",
            $"id={NextId()} type={kind} x={left} y={top} width={across * Size} height={down * Size}",
            content);
    }

    private int NextId() => ++_objects;
}
