using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Reads a Tiled map's layout and layers.</summary>
internal sealed class TiledReader
{
    private static readonly string[] LayerElements = ["layer", "objectgroup", "imagelayer", "group"];

    private readonly MapAssembly _assembly;
    private readonly MapGrid _grid;
    private readonly TiledTilesets _tilesets;
    private readonly TiledObjects _objects;

    private TiledReader(MapAssembly assembly, MapGrid grid)
    {
        (_assembly, _grid, _tilesets) = (assembly, grid, new TiledTilesets(assembly, grid));
        _objects = new TiledObjects(assembly, _tilesets);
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
            var tilesets = new TiledTilesets(assembly, null);
            tilesets.Add(root, new TiledObjects(assembly, tilesets));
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
        var grid =
            new MapGrid(orientation, MapGrid.ReadCellSide(map, "tilewidth"), MapGrid.ReadCellSide(map, "tileheight"));
        if (map.Int("width") < 0 || map.Int("height") < 0 || !CellGrid.Reaches(map.Int("width"), map.Int("height"))
            || (grid.IsStaggered && Math.Min(grid.CellWidth, grid.CellHeight) < 2))
        {
            throw map.Fault($"the map's size is out of range; it may be up to {CellGrid.Reach} cells a side");
        }

        return grid with
        {
            OriginX = orientation == MapOrientation.Isometric ? (int)((long)map.Int("height") * grid.CellWidth / 2) : 0,
            StaggersColumns = Is("staggeraxis", "x"),
            StaggersEven = Is("staggerindex", "even"),
            HexSide = orientation == MapOrientation.Hexagonal
                ? Math.Clamp(map.Int("hexsidelength"), 0, MapGrid.LargestCell)
                : 0,
            DrawsLeftward = orientation == MapOrientation.Orthogonal && Is("renderorder", "left"),
            DrawsUpward = orientation == MapOrientation.Orthogonal && Is("renderorder", "up"),
        };
    }

    private MapLevel ReadLevel(DataNode map)
    {
        foreach (var tileset in map.Many("tilesets", "tileset"))
        {
            _tilesets.Add(tileset, _objects);
        }

        var layers = ReadLayers(map, 0);
        var cells = new Rectangle(0, 0, map.Int("width"), map.Int("height"));
        if (map.Bool("infinite"))
        {
            cells = layers.SelectMany(layer => layer.SelfAndBelow()).SelectMany(layer => layer.Planes)
                .Where(plane => plane.ChunkCount > 0).Select(plane => plane.Bounds)
                .DefaultIfEmpty(new Rectangle(0, 0, 1, 1)).Aggregate(Rectangle.Union);
        }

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
        _assembly.SpendNode(node.Location);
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
        return (node.Name == "layers" ? node.Text("type") : node.Name).ToLowerInvariant() switch
        {
            "layer" or "tilelayer" => layer with { Grid = _grid, Planes = [TiledCells.Read(node, _assembly)] },
            "objectgroup" => layer with { Objects = _objects.ReadLayer(node, _grid) },
            "group" => layer with { Children = ReadLayers(node, depth + 1) },

            // Before Tiled 0.15 an image layer had a position in place of an offset.
            "imagelayer" =>
                layer with
                {
                    Picture = ReadPicture(node),
                    Offset = node["offsetx"] is null ? node.Pair("x", "y") + layer.Offset : layer.Offset,
                },
            var other => throw node.Fault($"unknown kind of layer '{other}'"),
        };
    }

    private MapPicture? ReadPicture(DataNode layer)
    {
        if (_tilesets.ImageOf(layer) is not var (image, width, height))
        {
            return null;
        }

        var tile = new MapTile(image, new Rectangle(0, 0, width, height));
        return new MapPicture(
            _assembly.AddPicture(layer.Location, tile), tile.Size, layer.Bool("repeatx"), layer.Bool("repeaty"));
    }
}
