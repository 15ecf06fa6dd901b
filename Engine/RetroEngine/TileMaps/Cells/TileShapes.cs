using System.Globalization;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>What the tiles of one layer collide as. Cells that are alike share one array of shapes.</summary>
internal sealed class TileShapes(TileSet tiles, MapGrid grid, MapLayer? layer, TileStyle style)
{
    private const int MaxKept = 1 << 16;

    private readonly Dictionary<(Tile Tile, int? Value), TileShape[]> _known = [];
    private readonly string[] _solid = Words(style.Solid);
    private readonly string[] _oneWay = Words(style.OneWay);

    /// <summary>The shapes of a tile, or of the IntGrid value that lies under it.</summary>
    public TileShape[] Of(Tile cell, int? value)
    {
        if (cell == default && value is null)
        {
            return [];
        }

        if (!_known.TryGetValue((cell, value), out var shapes))
        {
            shapes = Make(cell, value);
            _known.Add((cell, value), shapes);
        }

        return shapes;
    }

    /// <summary>Keeps a script that sets ever new tile numbers from filling the memory.</summary>
    public void Trim()
    {
        if (_known.Count > MaxKept)
        {
            _known.Clear();
        }
    }

    private static string[] Words(string list) =>
        list.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsListed(string[] words, int number, string name)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        return number != 0 && words.Any(word => word == "*" || word == digits || Names.Loose.Equals(word, name));
    }

    private TileShape[] Make(Tile cell, int? value)
    {
        var tile = tiles.Find(cell.Number);
        int number = value ?? cell.Number;
        string name = (value is null ? tile?.Class : layer?.ValueNames.GetValueOrDefault(number)) ?? "";
        bool isOneWay = IsListed(_oneWay, number, name) || MapMarks.IsOneWay(name, tile?.Properties);
        if (tile is not null && DrawnShapes(tile, cell, isOneWay) is { Length: > 0 } drawn)
        {
            return drawn;
        }

        bool blocks = isOneWay || IsListed(_solid, number, name) || MapMarks.IsSolid(name, tile?.Properties);
        return blocks ? [new TileShape(grid.CellOutline(), IsClosed: true, isOneWay)] : [];
    }

    /// <summary>The shapes that were drawn on a tile in the map's editor.</summary>
    private TileShape[] DrawnShapes(MapTile tile, Tile cell, bool isOneWay)
    {
        var placing = TilePlacing.Matrix(tile, cell, grid, Vector2.Zero);
        List<TileShape> shapes = [];
        foreach (var shape in tile.Shapes)
        {
            var outline = TilePlacing.UnitOutline(tile, shape);
            if (outline.Length > 1)
            {
                shapes.Add(new TileShape(
                    Array.ConvertAll(outline, point => PortableMath.Transform(point, placing)),
                    IsClosed: shape.Shape != MapShape.Polyline,
                    isOneWay || MapMarks.IsOneWay(shape.Class, shape.Properties)));
            }
        }

        return [.. shapes];
    }
}
