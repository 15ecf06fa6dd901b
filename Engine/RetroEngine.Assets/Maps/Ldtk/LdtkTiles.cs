using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Numbers an LDtk project's tiles, and lays a layer's loose list of them out in cells.</summary>
internal sealed class LdtkTiles
{
    /// <summary>A tile that is far larger than its cells keeps its order only over this many further ones.</summary>
    private const int MaxOverhang = 8;

    private readonly MapAssembly _assembly;
    private readonly Dictionary<int, Tileset> _tilesets = [];
    private readonly Dictionary<(int Image, Rectangle Source, Vector2 Offset, float Opacity), int> _numbers = [];

    public LdtkTiles(MapAssembly assembly, IEnumerable<DataNode> definitions)
    {
        _assembly = assembly;

        // LDtk's own icon set has no file, and is for the editor alone.
        foreach (var definition in definitions.Where(definition => definition["relPath"] is not null))
        {
            int side = MapGrid.ReadCellSide(definition, "tileGridSize");
            var tileset = new Tileset(assembly.LoadImage(definition.Required("relPath")), side);
            _tilesets[definition.Int("uid")] = tileset;
            AddSheet(definition, tileset);
        }
    }

    /// <summary>The number of the tile that an entity's rectangle names, or 0.</summary>
    public int NumberOf(DataNode? area)
    {
        if (area is null || !_tilesets.TryGetValue(area.Int("tilesetUid"), out var tileset))
        {
            return 0;
        }

        var source = new Rectangle(area.Int("x"), area.Int("y"), area.Int("w"), area.Int("h"));
        return Number(area.Location, tileset.Image, source, Vector2.Zero, opacity: 1);
    }

    public List<CellGrid> ReadPlanes(DataNode layer, int cellSide, Vector2 pivot)
    {
        var planes = new LdtkPlanes(_assembly.Cells);
        if (!_tilesets.TryGetValue(layer.Int("__tilesetDefUid", -1), out var tileset))
        {
            return planes.Planes;
        }

        foreach (var tile in layer.Items("autoLayerTiles").Concat(layer.Items("gridTiles")))
        {
            var place = tile.Point("px") + ((cellSide - tileset.Side) * pivot);
            var area = CellsUnder(tile, place, tileset.Side, cellSide);

            // A tile stands on its cell's bottom left; anything else about its place becomes an offset.
            var offset = place + new Vector2(0, tileset.Side - cellSide) - (new Vector2(area.X, area.Y) * cellSide);
            var corner = tile.Point("src");
            var source = new Rectangle((int)corner.X, (int)corner.Y, tileset.Side, tileset.Side);
            int number = Number(tile.Location, tileset.Image, source, offset, Math.Clamp(tile.Float("a", 1), 0, 1));
            planes.Add(tile.Location, area, (uint)number | FlipsOf(tile));
        }

        return planes.Planes;
    }

    private static uint FlipsOf(DataNode tile) => (tile.Int("f") & 3) switch
    {
        1 => CellGrid.FlipX,
        2 => CellGrid.FlipY,
        3 => CellGrid.FlipX | CellGrid.FlipY,
        _ => 0,
    };

    private static Rectangle CellsUnder(DataNode tile, Vector2 place, int tileSide, int cellSide)
    {
        Vector2 CellAt(Vector2 pixel) => Vector2.Round(pixel / cellSide, MidpointRounding.ToNegativeInfinity);

        var first = CellAt(place);
        if (!CellGrid.Reaches((int)first.X, (int)first.Y))
        {
            throw tile.Fault($"cells must lie within {CellGrid.Reach} of the origin");
        }

        var last = Vector2.Min(CellAt(place + new Vector2(tileSide - 1)), first + new Vector2(MaxOverhang));
        return Rectangle.FromLTRB((int)first.X, (int)first.Y, (int)last.X + 1, (int)last.Y + 1);
    }

    private void AddSheet(DataNode definition, Tileset tileset)
    {
        var classes = new Dictionary<int, string>();
        foreach (var tag in definition.Items("enumTags"))
        {
            foreach (int id in tag["tileIds"]?.Integers ?? [])
            {
                classes.TryAdd(id, tag.Text("enumValueId"));
            }
        }

        var data = definition.Items("customData")
            .ToLookup(entry => entry.Int("tileId"), entry => MapProperty.Of("data", entry.Required("data")));
        var sheet = new TileSheet(tileset.Side, tileset.Side, definition.Int("padding"), definition.Int("spacing"));

        // LDtk has padding on all sides, and counts a last column or row that the image only partly fills.
        int extra = tileset.Side - 1 - definition.Int("padding");
        int width = definition.Int("pxWid") + extra;
        long count = sheet.CountIn(width, definition.Int("pxHei") + extra);
        ContentLimits.Check(definition.Location, "tiles", count, ContentLimits.MapTiles);
        for (int id = 0; id < count; id++)
        {
            var tile = new MapTile(tileset.Image, sheet.SourceOf(id, width))
            {
                Class = classes.GetValueOrDefault(id, ""),
                Properties = [.. data[id]],
            };
            _numbers[(tile.Image, tile.Source, Vector2.Zero, Opacity: 1)] =
                _assembly.AddTile(definition.Location, _assembly.NextTile, tile);
        }
    }

    /// <summary>A tile that is moved or faded gets a number of its own, since a cell holds nothing else.</summary>
    private int Number(SourceLocation where, int image, Rectangle source, Vector2 offset, float opacity)
    {
        if (!_numbers.TryGetValue((image, source, offset, opacity), out int number))
        {
            var plain = _numbers.TryGetValue((image, source, Vector2.Zero, Opacity: 1), out int plainNumber)
                ? _assembly.Map.Tiles[plainNumber]
                : new MapTile(image, source);
            var changed = plain with { Offset = plain.Offset + offset, Opacity = opacity };
            number = _assembly.AddTile(where, _assembly.NextTile, changed);
            _numbers[(image, source, offset, opacity)] = number;
        }

        return number;
    }

    private sealed record Tileset(int Image, int Side);
}
