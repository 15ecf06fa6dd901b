using System.Drawing;
using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads Tiled tilesets, of one image or of an image a tile, into a map's tiles.</summary>
internal sealed class TiledTilesets
{
    private readonly MapAssembly _assembly;
    private readonly MapGrid? _grid;
    private readonly Dictionary<string, int> _firstByPath = new(StringComparer.OrdinalIgnoreCase);
    private readonly Budget _cutTiles = new("tiles", ContentLimits.MapTiles);

    /// <summary>The grid is the map's, or null for a tileset that is read on its own.</summary>
    public TiledTilesets(MapAssembly assembly, MapGrid? grid)
    {
        _assembly = assembly;
        _grid = grid;
        Objects = new TiledObjects(assembly, this);
    }

    /// <summary>The reader of objects: tiles have them as shapes, and their templates bring tilesets.</summary>
    public TiledObjects Objects { get; }

    /// <summary>Adds a tileset that stands in the map, or that the map names.</summary>
    public void Add(DataNode reference)
    {
        int first = reference.Int("firstgid", 1);
        if (first < 1)
        {
            throw reference.Fault("'firstgid' must be at least 1");
        }

        Add(reference, first);
    }

    /// <summary>The map's number for the first tile of a template's tileset, which is added if need be.</summary>
    public int FirstOf(DataNode reference)
    {
        if (!_firstByPath.TryGetValue(reference.Required("source").AsPath(), out int first))
        {
            first = _assembly.NextTile;
            Add(reference, first);
        }

        return first;
    }

    private static Vector2? PivotOf(string alignment)
    {
        float Along(string start, string end) => alignment switch
        {
            _ when alignment.Contains(start, StringComparison.Ordinal) => 0,
            _ when alignment.Contains(end, StringComparison.Ordinal) => 1,
            _ => 0.5f,
        };

        return alignment is "" or "unspecified" ? null : new Vector2(Along("left", "right"), Along("top", "bottom"));
    }

    /// <summary>Before Tiled 1.2, JSON keyed the tiles by their ids.</summary>
    private static int IdOf(DataNode tile) =>
        tile.Int("id", fallback: int.TryParse(tile.Name, CultureInfo.InvariantCulture, out int key) ? key : 0);

    private void Add(DataNode reference, int first)
    {
        var tileset = reference;
        if (reference["source"] is { } source)
        {
            _firstByPath[source.AsPath()] = first;
            tileset = _assembly.ParseFile(source);
        }

        var tiles = CutImage(tileset);
        foreach (var details in tileset.Many("tiles", "tile"))
        {
            int id = IdOf(details);
            var tile = OwnPicture(details) ?? tiles.GetValueOrDefault(id);
            if (tile is not null && id >= 0)
            {
                tiles[id] = WithDetails(tile, details, first);
            }
        }

        AddPlaced(tileset, tiles, first);
    }

    /// <summary>The image decides how many tiles there are, as in Tiled when the artist has made it larger.</summary>
    private Dictionary<int, MapTile> CutImage(DataNode tileset)
    {
        if (TiledImage.Of(tileset, _assembly) is not { } image)
        {
            return [];
        }

        var sheet = new TileSheet(
            MapGrid.ReadCellSide(tileset, "tilewidth"),
            MapGrid.ReadCellSide(tileset, "tileheight"),
            tileset.Int("margin"),
            tileset.Int("spacing"));
        long count = Math.Max(sheet.CountIn(image.Width, image.Height), image.IsMissing ? 1 : 0);
        _cutTiles.Spend(tileset.Location, count);
        return Enumerable.Range(0, (int)count)
            .ToDictionary(id => id, id => new MapTile(image.Index, sheet.SourceOf(id, image.Width)));
    }

    /// <summary>A tile of a collection has an image of its own, or a part of one.</summary>
    private MapTile? OwnPicture(DataNode details)
    {
        if (TiledImage.Of(details, _assembly) is not { } image)
        {
            return null;
        }

        var size = new Size(details.Int("width", image.Width), details.Int("height", image.Height));
        return new MapTile(image.Index, new Rectangle(new Point(details.Int("x"), details.Int("y")), size));
    }

    private MapTile WithDetails(MapTile tile, DataNode details, int first)
    {
        (int, int) ReadFrame(DataNode frame) => (first + frame.Int("tileid"), Math.Max(frame.Int("duration"), 0));

        return tile with
        {
            Class = details.ClassName() ?? "",
            Properties = details.Properties(),
            Frames = [.. details.Items("animation").Select(ReadFrame)],
            Shapes = details["objectgroup"] is { } shapes ? Objects.ReadShapes(shapes) : [],
        };
    }

    /// <summary>Adds the tiles to the map, with the size and the offset at which their tileset draws them.</summary>
    private void AddPlaced(DataNode tileset, Dictionary<int, MapTile> tiles, int first)
    {
        var offset = tileset["tileoffset"]?.Pair("x", "y") ?? default;
        var pivot = PivotOf(tileset.Text("objectalignment").ToLowerInvariant());
        var cellSize = tileset.Text("tilerendersize") == "grid" ? _grid?.CellSize : null;
        bool keepsAspect = tileset.Text("fillmode") == "preserve-aspect-fit";
        foreach (var (id, tile) in tiles)
        {
            var box = tile.Source.Size.IsEmpty ? tile.Size : cellSize ?? tile.Size;
            var scale = box / Vector2.Max(tile.Size, Vector2.One);
            scale = keepsAspect ? new Vector2(Math.Min(scale.X, scale.Y)) : scale;
            var centering = (box - (tile.Size * scale)) * new Vector2(0.5f, -0.5f);
            var placed = tile with { Size = tile.Size * scale, Offset = (offset * scale) + centering };
            _assembly.AddTile(tileset.Location, (long)first + id, placed with { ObjectPivot = pivot });
        }
    }
}
