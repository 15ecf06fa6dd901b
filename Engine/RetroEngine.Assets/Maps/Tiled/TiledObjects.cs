namespace RetroEngine.Assets;

/// <summary>Reads Tiled objects, with what they take from their template and their tile.</summary>
internal sealed class TiledObjects(MapAssembly assembly, TiledTilesets tilesets)
{
    /// <summary>A small file could otherwise stamp a huge template a million times.</summary>
    private const int MaxDetails = 16_000_000;

    private const int UsualTextSize = 16;

    private static readonly (string Key, MapShape Shape)[] Shapes =
    [
        ("point", MapShape.Point),
        ("ellipse", MapShape.Ellipse),
        ("capsule", MapShape.Ellipse),
        ("polygon", MapShape.Polygon),
        ("polyline", MapShape.Polyline),
    ];

    private readonly Dictionary<string, DataNode> _templates = [];
    private readonly Budget _details = new("points and properties", MaxDetails);

    /// <summary>Reads the collision shapes of a tile.</summary>
    public List<MapObjectData> ReadShapes(DataNode group) =>
        [.. group.Many("objects", "object").Select(node => Read(node, allowsTile: false))];

    /// <summary>Reads a layer's objects, in the order of drawing.</summary>
    public List<MapObjectData> ReadLayer(DataNode layer, MapGrid grid)
    {
        var objects = layer.Many("objects", "object").Select(node => Place(Read(node, allowsTile: true), grid));
        return [.. layer.Text("draworder") == "index" ? objects : objects.OrderBy(each => each.Position.Y)];
    }

    private static (MapShape Kind, Vector2[] Points)? ShapeOf(DataNode? node)
    {
        foreach (var (key, kind) in Shapes)
        {
            if (node?[key] is { Value: not "false" } shape)
            {
                return (kind, kind is MapShape.Polygon or MapShape.Polyline ? PointsOf(shape) : []);
            }
        }

        return null;
    }

    private static Vector2[] PointsOf(DataNode shape)
    {
        if (shape["points"] is not { } list)
        {
            return [.. shape.Children.Select(point => point.Pair("x", "y"))];
        }

        return [.. list.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => ParsePoint(text, list))];
    }

    private static Vector2 ParsePoint(string text, DataNode list)
    {
        if (text.Split(',') is [var first, var second]
            && NumberText.Finite(first) is { } x
            && NumberText.Finite(second) is { } y)
        {
            return new Vector2(x, y);
        }

        throw list.Fault($"'{text}' is not a point; write x,y with decimal points, not decimal commas");
    }

    private static MapTextStyle StyleOf(DataNode text) => new(
        text.Int("pixelsize", UsualTextSize),
        Rgba.ParseArgb(text.Text("color")) ?? new Rgba(0, 0, 0),
        text.Bool("wrap"),
        new Vector2(AnchorOf(text.Text("halign")), AnchorOf(text.Text("valign"))));

    private static float AnchorOf(string alignment) => alignment switch
    {
        "center" => 0.5f,
        "right" or "bottom" => 1,
        _ => 0,
    };

    private MapObjectData Read(DataNode node, bool allowsTile)
    {
        assembly.Nodes.Spend(node.Location, 1);
        var templateFile = node["template"] is { } name ? Template(name) : null;
        var template = templateFile?.Required("object");
        DataNode? Find(string key) => node[key] ?? template?[key];
        float Number(string key) => (float)(Find(key)?.AsNumber() ?? 0);

        uint cell = allowsTile ? CellOf(node, templateFile) : 0;
        var tile = TileOf(cell);
        var size = new Vector2(Number("width"), Number("height"));
        size = size == Vector2.Zero && tile is not null ? tile.Size : size;
        var plainKind = size == Vector2.Zero ? MapShape.Point : MapShape.Rectangle;
        var (kind, points) = ShapeOf(node) ?? ShapeOf(template) ?? (plainKind, []);
        var inherited = MapProperty.Merge(tile?.Properties ?? [], template?.Properties() ?? []);
        var properties = MapProperty.Merge(inherited, node.Properties());
        _details.Spend(node.Location, points.Length + properties.Count);

        string className = node.ClassName() ?? template?.ClassName() ?? tile?.Class ?? "";
        return new MapObjectData(node.Text("id"), Find("name")?.Value ?? "", className, kind, node.Location)
        {
            Position = node.Pair("x", "y"),
            Size = size,
            Rotation = Number("rotation"),
            IsVisible = Find("visible")?.AsBool() ?? true,
            Cell = cell,
            Points = points,
            Text = Find("text") is { } text ? text.Text("text", fallback: text.Value) : "",
            TextStyle = Find("text") is { } styled ? StyleOf(styled) : null,
            Properties = properties,
        };
    }

    /// <summary>A template numbers tiles by its own tileset, so its cell is moved to the map's numbers.</summary>
    private uint CellOf(DataNode node, DataNode? templateFile)
    {
        if (node["gid"] is { } own)
        {
            return own.AsCell();
        }

        uint cell = templateFile?.Required("object")["gid"]?.AsCell() ?? 0;
        if (cell != 0 && templateFile?["tileset"] is { } tileset)
        {
            cell += (uint)(tilesets.FirstOf(tileset) - tileset.Int("firstgid", 1));
        }

        return cell;
    }

    private MapTile? TileOf(uint cell) => assembly.Map.Tiles.GetValueOrDefault(CellGrid.NumberOf(cell));

    private MapObjectData Place(MapObjectData source, MapGrid grid)
    {
        bool isIsometric = grid.Orientation == MapOrientation.Isometric;
        source = source with { Position = grid.Project(source.Position) + new Vector2(grid.OriginX, 0) };
        if (source.Cell != 0)
        {
            var tile = TileOf(source.Cell);
            var pivot = tile?.ObjectPivot ?? new Vector2(isIsometric ? 0.5f : 0, 1);
            var shift = tile is null ? default : tile.Offset / Vector2.Max(tile.Size, Vector2.One);
            return source with { Pivot = pivot - shift };
        }

        if (!isIsometric || source.Shape == MapShape.Point || source.Text.Length > 0)
        {
            return source;
        }

        // A shape lies on the ground, so it is slanted as the cells are.
        return source with
        {
            Shape = source.Shape == MapShape.Polyline ? MapShape.Polyline : MapShape.Polygon,
            Points = Array.ConvertAll(source.Outline(), grid.Project),
        };
    }

    private DataNode Template(DataNode name)
    {
        if (!_templates.TryGetValue(name.AsPath(), out var file))
        {
            file = assembly.ParseFile(name);
            _templates[name.AsPath()] = file;
        }

        return file;
    }
}
