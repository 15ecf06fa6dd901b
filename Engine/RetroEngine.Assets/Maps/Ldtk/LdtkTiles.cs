using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Numbers an LDtk project's tiles, and lays a layer's loose list of them out in cells.</summary>
internal sealed class LdtkTiles
{
    private const int MostPlanes = 256;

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
        List<CellGrid> planes = [new()];
        if (!_tilesets.TryGetValue(layer.Int("__tilesetDefUid", -1), out var tileset))
        {
            return planes;
        }

        var heights = new CellGrid();
        foreach (var tile in layer.Items("autoLayerTiles").Concat(layer.Items("gridTiles")))
        {
            var (place, source) = (LdtkReader.PointOf(tile, "px"), LdtkReader.PointOf(tile, "src"));
            place += (cellSide - tileset.Side) * pivot;
            var first = Vector2.Round(place / cellSide, MidpointRounding.ToNegativeInfinity);
            var last =
                Vector2.Round((place + new Vector2(tileset.Side - 1)) / cellSide, MidpointRounding.ToNegativeInfinity);
            last = Vector2.Min(last, first + new Vector2(8));
            if (!CellGrid.Reaches((int)first.X, (int)first.Y))
            {
                throw tile.Fault($"cells must lie within {CellGrid.Reach} of the origin");
            }

            int chunks = heights.ChunkCount;
            int plane =
                Stack(heights, Rectangle.FromLTRB((int)first.X, (int)first.Y, (int)last.X + 1, (int)last.Y + 1));
            ContentLimits.Check(tile.Location, "tiles on one cell", plane, MostPlanes);
            if (plane == planes.Count)
            {
                planes.Add(new CellGrid());
            }

            // A tile stands on its cell's bottom left; anything else about its place becomes an offset.
            var offset = place + new Vector2(0, tileset.Side - cellSide) - (first * cellSide);
            var rectangle = new Rectangle((int)source.X, (int)source.Y, tileset.Side, tileset.Side);
            int number = Number(tile.Location, tileset.Image, rectangle, offset, Math.Clamp(tile.Float("a", 1), 0, 1));
            int flips = tile.Int("f");
            chunks += planes[plane].ChunkCount;
            planes[plane][(int)first.X, (int)first.Y] =
                (uint)number | ((flips & 1) != 0 ? CellGrid.FlipX : 0) | ((flips & 2) != 0 ? CellGrid.FlipY : 0);
            _assembly.SpendCells(
                tile.Location, (heights.ChunkCount + planes[plane].ChunkCount - chunks) * CellGrid.ChunkCells);
        }

        return planes;
    }

    /// <summary>
    /// Gives the lowest plane that is above every earlier tile in the area, which keeps LDtk's order.
    /// </summary>
    private static int Stack(CellGrid heights, Rectangle area)
    {
        uint plane = 0;
        for (int i = 0; i < area.Width * area.Height; i++)
        {
            plane = Math.Max(plane, heights[area.X + (i % area.Width), area.Y + (i / area.Width)]);
        }

        for (int i = 0; i < area.Width * area.Height; i++)
        {
            heights[area.X + (i % area.Width), area.Y + (i / area.Width)] = plane + 1;
        }

        return (int)plane;
    }

    private void AddSheet(DataNode definition, Tileset tileset)
    {
        var classes = new Dictionary<int, string>();
        foreach (var tag in definition.Items("enumTags"))
        {
            Array.ForEach(tag["tileIds"]?.Integers ?? [], id => classes.TryAdd(id, tag.Text("enumValueId")));
        }

        var data = definition.Items("customData")
            .ToLookup(entry => entry.Int("tileId"), entry => MapProperty.Of("data", entry.Required("data")));
        var sheet = new TileSheet(tileset.Side, tileset.Side, definition.Int("padding"), definition.Int("spacing"));

        // LDtk counts a last column that the image only partly fills.
        int width = definition.Int("pxWid") - definition.Int("padding") + tileset.Side - 1;
        long count = sheet.CountIn(width, definition.Int("pxHei") - definition.Int("padding") + tileset.Side - 1);
        ContentLimits.Check(definition.Location, "tiles", count, ContentLimits.MapTiles);
        for (int id = 0; id < count; id++)
        {
            var tile = new MapTile(tileset.Image, sheet.SourceOf(id, width))
            {
                Class = classes.GetValueOrDefault(id, ""),
                Properties = [.. data[id]],
            };
            _numbers[(tile.Image, tile.Source, default, 1)] =
                _assembly.AddTile(definition.Location, _assembly.NextTile, tile);
        }
    }

    private int Number(SourceLocation where, int image, Rectangle source, Vector2 offset, float opacity)
    {
        if (!_numbers.TryGetValue((image, source, offset, opacity), out int number))
        {
            var plain = _assembly.Map.Tiles.GetValueOrDefault(_numbers.GetValueOrDefault((image, source, default, 1)))
                ?? new MapTile(image, source);
            number = _assembly.AddTile(
                where, _assembly.NextTile, plain with { Offset = plain.Offset + offset, Opacity = opacity });
            _numbers[(image, source, offset, opacity)] = number;
        }

        return number;
    }

    private sealed record Tileset(int Image, int Side);
}
