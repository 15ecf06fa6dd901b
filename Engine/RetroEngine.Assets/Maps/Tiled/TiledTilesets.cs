using System.Drawing;
using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads Tiled tilesets, of one image or of an image a tile, into a map's tiles.</summary>
internal sealed class TiledTilesets(MapAssembly assembly, MapGrid? grid)
{
    private readonly Dictionary<string, int> _firstByPath = new(StringComparer.OrdinalIgnoreCase);
    private long _read;

    /// <summary>Adds a tileset that stands in the map, or that the map names.</summary>
    public void Add(DataNode reference, TiledObjects objects)
    {
        int first = reference.Int("firstgid", 1);
        if (first < 1)
        {
            throw reference.Fault("'firstgid' must be at least 1");
        }

        Add(reference, first, objects);
    }

    /// <summary>
    /// The map's number for the first tile of a template's tileset, which is added if the map lacks it.
    /// </summary>
    public int FirstOf(DataNode reference, TiledObjects objects)
    {
        if (!_firstByPath.TryGetValue(PathOf(reference.Required("source")), out int first))
        {
            Add(reference, first = assembly.NextTile, objects);
        }

        return first;
    }

    /// <summary>The image of a tileset, tile or image layer, and its size; null if it names none.</summary>
    public (int Image, int Width, int Height)? ImageOf(DataNode owner)
    {
        var image = owner["image"];
        bool isXml = image?.Kind == DataKind.Object;
        var transparent = Rgba.ParseArgb(isXml ? image!.Text("trans") : owner.Text("transparentcolor"));
        int? index = (isXml ? image!["source"] : image) is { Value.Length: > 0 } name
            ? assembly.LoadImage(name, transparent)
            : image?["data"] is { } data
                ? assembly.AddImage(TiledCells.FromBase64(data), owner.Location.File, transparent)
            : null;
        return index switch
        {
            null => null,
            >= 0 => (index.Value, assembly.Map.Images[index.Value].Width, assembly.Map.Images[index.Value].Height),
            _ when isXml => (index.Value, image!.Int("width"), image.Int("height")),
            _ => (index.Value, owner.Int("imagewidth"), owner.Int("imageheight")),
        };
    }

    private static string PathOf(DataNode source) => ContentPath.Resolve(source.Location.File, source.Value);

    private static Vector2? PivotOf(string alignment)
    {
        float Along(string start, string end) => alignment.Contains(start) ? 0 : alignment.Contains(end) ? 1 : 0.5f;

        return alignment is "" or "unspecified" ? null : new Vector2(Along("left", "right"), Along("top", "bottom"));
    }

    private void Add(DataNode reference, int first, TiledObjects objects)
    {
        var tileset = reference;
        if (reference["source"] is { } source)
        {
            _firstByPath[PathOf(source)] = first;
            tileset = MapImporter.ParseNamedAt(assembly.Files, source);
        }

        var tiles = CutImage(tileset);
        foreach (var details in tileset.Many("tiles", "tile"))
        {
            // Before Tiled 1.2, JSON keyed the tiles by their ids.
            int id = details.Int("id", int.TryParse(details.Name, CultureInfo.InvariantCulture, out int key) ? key : 0);
            var tile = ImageOf(details) is var (image, width, height)
                ? new MapTile(
                    image,
                    new Rectangle(
                        details.Int("x"), details.Int("y"), details.Int("width", width), details.Int("height", height)))
                : tiles.GetValueOrDefault(id);
            if (tile is not null && id >= 0)
            {
                tiles[id] = tile with
                {
                    Class = details.ClassName() ?? "",
                    Properties = details.Properties(),
                    Frames = [.. details.Items("animation")
                        .Select(frame => (first + frame.Int("tileid"), Math.Max(frame.Int("duration"), 0)))],
                    Shapes = details["objectgroup"] is { } shapes ? objects.ReadShapes(shapes) : [],
                };
            }
        }

        var offset = tileset["tileoffset"]?.Pair("x", "y") ?? default;
        var pivot = PivotOf(tileset.Text("objectalignment").ToLowerInvariant());
        (bool fitsGrid, bool keepsAspect) =
            (tileset.Text("tilerendersize") == "grid", tileset.Text("fillmode") == "preserve-aspect-fit");
        foreach (var (id, tile) in tiles)
        {
            var box = fitsGrid && grid is not null && !tile.Source.Size.IsEmpty ? grid.CellSize : tile.Size;
            var scale = box / Vector2.Max(tile.Size, Vector2.One);
            scale = keepsAspect ? new Vector2(Math.Min(scale.X, scale.Y)) : scale;
            var centering = (box - (tile.Size * scale)) * new Vector2(0.5f, -0.5f);
            var placed = tile with { Size = tile.Size * scale, Offset = (offset * scale) + centering };
            assembly.AddTile(tileset.Location, (long)first + id, placed with { ObjectPivot = pivot });
        }
    }

    /// <summary>
    /// The image decides how many tiles there are, as it does in Tiled when the artist has made it larger.
    /// </summary>
    private Dictionary<int, MapTile> CutImage(DataNode tileset)
    {
        if (ImageOf(tileset) is not var (image, imageWidth, imageHeight))
        {
            return [];
        }

        var sheet = new TileSheet(
            MapGrid.ReadCellSide(tileset, "tilewidth"),
            MapGrid.ReadCellSide(tileset, "tileheight"),
            tileset.Int("margin"),
            tileset.Int("spacing"));
        long count = Math.Max(sheet.CountIn(imageWidth, imageHeight), image < 0 ? 1 : 0);
        ContentLimits.Check(tileset.Location, "tiles", _read += count, ContentLimits.MapTiles);
        return Enumerable.Range(0, (int)count)
            .ToDictionary(id => id, id => new MapTile(image, sheet.SourceOf(id, imageWidth)));
    }
}
