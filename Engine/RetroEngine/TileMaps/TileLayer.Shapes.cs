using System.Globalization;

namespace RetroEngine;

/// <summary>
/// An outline in pixels from the top left of its cell's box, with the tile's flips applied. It may be concave.
/// </summary>
/// <param name="Points">The corners in order, wound either way.</param>
/// <param name="IsClosed">Whether it is a polygon, and not a line of segments.</param>
/// <param name="OneWay">Whether it only stops what comes from above.</param>
internal sealed record TileShape(Vector2[] Points, bool IsClosed, bool OneWay);

/// <content>What the cells collide as.</content>
public sealed partial class TileLayer
{
    private readonly Dictionary<(Tile Tile, int? Value), TileShape[]> _shapes = [];

    /// <summary>Whether anything in a cell blocks the way from every side.</summary>
    public bool IsSolid(Vector2I cell) => Array.Exists(ShapesAt(cell.X, cell.Y), static shape => !shape.OneWay);

    /// <summary>
    /// A cell's shapes; add <see cref="MapGrid.CornerOf"/> to place them. Cells that are alike share one array.
    /// </summary>
    internal TileShape[] ShapesAt(int x, int y)
    {
        // In an IntGrid the values say what a cell is, and its tiles are only decoration until the game sets one.
        int? value = _layer?.Values is { } values && !_edits.ContainsKey(new Vector2I(x, y)) ? (int)values[x, y] : null;
        TileShape[] shapes = [];
        for (int plane = 0; plane < _planes.Count && shapes.Length == 0; plane++)
        {
            var key = (Tile: TileAt(plane, x, y), Value: value);
            if (key != default)
            {
                shapes = _shapes.GetValueOrDefault(key) ?? (_shapes[key] = MakeShapes(key.Tile, value));
            }
        }

        return shapes;
    }

    private TileShape[] MakeShapes(Tile cell, int? value)
    {
        var tile = TileSet.Find(cell.Number);
        int number = value ?? cell.Number;
        string name = value is null ? tile?.Class ?? "" : _layer!.ValueNames.GetValueOrDefault(number, "");
        bool Matches(string word) =>
            word == "*" || word == number.ToString(CultureInfo.InvariantCulture) || Names.Loose.Equals(word, name);
        bool IsListed(string list) =>
            number != 0 && list.Split([' ', ',', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries).Any(Matches);

        bool oneWay = IsListed(_style.OneWay) || MapValues.IsMarked("one_way", name, tile?.Properties);
        var drawn = tile?.Shapes.Where(shape => shape.Outline().Length > 1).ToList() ?? [];
        if (drawn.Count == 0)
        {
            bool blocks = oneWay || IsListed(_style.Solid) || MapValues.IsMarked("solid", name, tile?.Properties);
            return blocks ? [new TileShape(CellOutline(), IsClosed: true, oneWay)] : [];
        }

        var placing = TilePlacing.Matrix(tile!, cell, Grid, Vector2.Zero);
        var texels = Vector2.Max(TileSet.SourceOf(tile!).Size, Vector2.One);
        return [.. drawn.Select(shape => new TileShape(
            Array.ConvertAll(shape.Outline(), point => placing.Apply((shape.Position + shape.Turned(point)) / texels)),
            shape.Shape != MapShape.Polyline,
            oneWay || MapValues.IsMarked("one_way", shape.Class, shape.Properties)))];
    }

    private Vector2[] CellOutline()
    {
        var (size, half, slope) = (CellSize, CellSize / 2, Grid.Slope);
        return Grid.Orientation switch
        {
            MapOrientation.Orthogonal => [default, new(size.X, 0), size, new(0, size.Y)],
            MapOrientation.Hexagonal when Grid.StaggersColumns =>
                [new(0, half.Y), new(slope.X, 0), new(size.X - slope.X, 0), new(size.X, half.Y),
                    new(size.X - slope.X, size.Y), new(slope.X, size.Y)],
            MapOrientation.Hexagonal =>
                [new(half.X, 0), new(size.X, slope.Y), new(size.X, size.Y - slope.Y), new(half.X, size.Y),
                    new(0, size.Y - slope.Y), new(0, slope.Y)],
            _ => [new(half.X, 0), new(size.X, half.Y), new(half.X, size.Y), new(0, half.Y)],
        };
    }
}
