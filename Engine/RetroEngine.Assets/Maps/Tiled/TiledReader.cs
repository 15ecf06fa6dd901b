using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Reads a Tiled map's layout and layers.</summary>
internal sealed class TiledReader
{
    private static readonly string[] LayerElements = ["layer", "objectgroup", "imagelayer", "group"];

    private readonly MapAssembly _assembly;
    private readonly MapGrid _grid;
    private readonly TiledTilesets _tilesets;

    private TiledReader(MapAssembly assembly, MapGrid grid)
    {
        _assembly = assembly;
        _grid = grid;
        _tilesets = new TiledTilesets(assembly, grid);
    }

    public static MapData Read(IFileReader files, DataNode root)
    {
        var assembly = new MapAssembly(files, new MapData());
        if (root["orientation"] is not null)
        {
            assembly.Map.Levels.Add(new TiledReader(assembly, ReadGrid(root)).ReadLevel(root));
        }
        else if (root["tilewidth"] is not null && root["width"] is null)
        {
            new TiledTilesets(assembly, grid: null).Add(root);
        }
        else
        {
            throw root.Fault("this is not a Tiled map or an LDtk project: it has no 'orientation'");
        }

        return assembly.Finish();
    }

    private static MapGrid ReadGrid(DataNode map)
    {
        bool Is(string name, string value) => map.Text(name).Contains(value, StringComparison.OrdinalIgnoreCase);

        var orientation = map.Text("orientation").Trim().ToLowerInvariant() switch
        {
            "orthogonal" => MapOrientation.Orthogonal,
            "isometric" => MapOrientation.Isometric,
            "staggered" => MapOrientation.Staggered,
            "hexagonal" => MapOrientation.Hexagonal,
            var other =>
                throw map.Fault($"unknown orientation '{other}'; use orthogonal, isometric, staggered or hexagonal"),
        };
        int cellWidth = MapGrid.ReadCellSide(map, "tilewidth");
        int cellHeight = MapGrid.ReadCellSide(map, "tileheight");
        var grid = new MapGrid(orientation, cellWidth, cellHeight);
        if (map.Int("width") < 0 || map.Int("height") < 0 || !CellGrid.Reaches(map.Int("width"), map.Int("height")))
        {
            throw map.Fault($"the map's size is out of range; it may be up to {CellGrid.Reach} cells a side");
        }

        if (grid.IsStaggered && Math.Min(cellWidth, cellHeight) < 2)
        {
            throw map.Fault("the cells of a staggered or hexagonal map must be at least 2 pixels a side");
        }

        return grid with
        {
            OriginX = orientation == MapOrientation.Isometric ? (int)((long)map.Int("height") * grid.CellWidth / 2) : 0,
            StaggersColumns = Is("staggeraxis", "x"),
            StaggersEven = Is("staggerindex", "even"),
            HexSide = orientation == MapOrientation.Hexagonal
                ? Math.Clamp(map.Int("hexsidelength"), 0, MapGrid.MaxCellSide)
                : 0,
            HasOldHexagons = !HasMendedHexagons(map),
            DrawsLeftward = orientation == MapOrientation.Orthogonal && Is("renderorder", "left"),
            DrawsUpward = orientation == MapOrientation.Orthogonal && Is("renderorder", "up"),
        };
    }

    /// <summary>Whether Tiled 1.10.1 or later saved a map. Old snapshots of it have a date for a version.</summary>
    private static bool HasMendedHexagons(DataNode map) =>
        Version.TryParse(map.Text("tiledversion"), out var version)
        && version >= new Version(1, 10, 1)
        && version.Major < 2000;

    private static Rectangle FilledChunks(List<MapLayer> layers) => layers
        .SelectMany(layer => layer.SelfAndBelow())
        .SelectMany(layer => layer.Planes)
        .Where(plane => plane.ChunkCount > 0)
        .Select(plane => plane.Bounds)
        .DefaultIfEmpty(new Rectangle(0, 0, 1, 1))
        .Aggregate(Rectangle.Union);

    private MapLevel ReadLevel(DataNode map)
    {
        // An image that has grown runs into the next tileset's numbers, and that tileset must win.
        foreach (var tileset in map.Many("tilesets", "tileset").OrderBy(tileset => tileset.Int("firstgid")))
        {
            _tilesets.Add(tileset);
        }

        var layers = ReadLayers(map, depth: 0);
        var stated = new Rectangle(0, 0, map.Int("width"), map.Int("height"));
        var cells = map.Bool("infinite") ? FilledChunks(layers) : stated;
        return new MapLevel("", Vector2.Zero, _grid.AreaOf(cells), layers)
        {
            Background = Rgba.ParseArgb(map.Text("backgroundcolor")),
            Properties = map.Properties(),
        };
    }

    private List<MapLayer> ReadLayers(DataNode parent, int depth)
    {
        ContentLimits.Check(parent.Location, "levels of nested groups", depth, ContentLimits.Nesting);
        var nodes = parent["layers"]?.Children
            ?? parent.Children.Where(child => LayerElements.Contains(child.Name.ToLowerInvariant()));
        return [.. nodes.Select(node => ReadLayer(node, depth))];
    }

    private MapLayer ReadLayer(DataNode node, int depth)
    {
        _assembly.Nodes.Spend(node.Location, 1);
        var tint = (Rgba.ParseArgb(node.Text("tintcolor")) ?? Rgba.White).ToVector();
        var layer = new MapLayer(node.Text("name"), node.Location)
        {
            Class = node.Text("class"),
            Offset = node.Pair("offsetx", "offsety"),
            IsVisible = node.Bool("visible", true),
            Tint = tint with { W = tint.W * Math.Clamp(node.Float("opacity", 1), 0, 1) },
            Parallax = node.Pair("parallaxx", "parallaxy", 1),
            Properties = node.Properties(),
        };

        // An item of a JSON array goes by the array's name, and states its kind.
        string kind = (node.Name == "layers" ? node.Text("type") : node.Name).ToLowerInvariant();
        return kind switch
        {
            "layer" or "tilelayer" => layer with { Grid = _grid, Planes = [TiledCells.Read(node, _assembly.Cells)] },
            "objectgroup" => layer with { Objects = _tilesets.Objects.ReadLayer(node, _grid) },
            "group" => layer with { Children = ReadLayers(node, depth + 1) },
            "imagelayer" => WithPicture(layer, node),
            _ => throw node.Fault($"unknown kind of layer '{kind}'"),
        };
    }

    private MapLayer WithPicture(MapLayer layer, DataNode node)
    {
        // Before Tiled 0.15 an image layer had a position in place of an offset.
        if (node["offsetx"] is null)
        {
            layer = layer with { Offset = layer.Offset + node.Pair("x", "y") };
        }

        if (TiledImage.Of(node, _assembly) is not { } image)
        {
            return layer;
        }

        var tile = new MapTile(image.Index, new Rectangle(0, 0, image.Width, image.Height));
        int number = _assembly.AddPicture(node.Location, tile);
        return layer with { Picture = new MapPicture(number, tile.Size, node.Bool("repeatx"), node.Bool("repeaty")) };
    }
}
