using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads Tiled objects, with what they take from their template and their tile.</summary>
internal sealed class TiledObjects(MapAssembly assembly, TiledTilesets tilesets)
{
    private const int MostInherited = 16_000_000;

    private static readonly string[] ShapeKeys = ["point", "ellipse", "capsule", "polygon", "polyline"];

    private readonly Dictionary<string, DataNode> _templates = [];
    private long _inherited;

    public List<MapObjectData> ReadShapes(DataNode group) =>
        [.. group.Many("objects", "object").Select(node => Read(node, allowsTile: false))];

    public List<MapObjectData> ReadLayer(DataNode layer, MapGrid grid)
    {
        var objects = layer.Many("objects", "object").Select(node => Place(Read(node, allowsTile: true), grid));
        return [.. layer.Text("draworder") == "index" ? objects : objects.OrderBy(each => each.Position.Y)];
    }

    private static DataNode? ShapeOf(DataNode? node) =>
        ShapeKeys.Select(key => node?[key]).FirstOrDefault(shape => shape is not null && shape.Value != "false");

    private static Vector2[] PointsOf(DataNode shape)
    {
        if (shape["points"] is not { } points)
        {
            return [.. shape.Children.Select(point => point.Pair("x", "y"))];
        }

        static bool TryRead(string text, out float number) =>
            float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
                && float.IsFinite(number);

        return [.. points.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(point =>
            point.Split(',') is [var first, var second] && TryRead(first, out float x) && TryRead(second, out float y)
                ? new Vector2(x, y)
                : throw points.Fault($"'{point}' is not a point; write x,y with decimal points, not decimal commas"))];
    }

    private MapObjectData Read(DataNode node, bool allowsTile)
    {
        assembly.SpendNode(node.Location);
        var file = node["template"] is { } name ? Template(name) : null;
        var template = file?.Required("object");
        DataNode? Find(string key) => node[key] ?? template?[key];
        float Number(string key) => (float)(Find(key)?.AsNumber() ?? 0);

        var shape = ShapeOf(node) ?? ShapeOf(template);
        var kind = shape?.Name.ToLowerInvariant() switch
        {
            "point" => MapShape.Point,
            "ellipse" or "capsule" => MapShape.Ellipse,
            "polygon" => MapShape.Polygon,
            "polyline" => MapShape.Polyline,
            _ => MapShape.Rectangle,
        };
        uint cell = allowsTile ? Find("gid")?.AsCell() ?? 0 : 0;
        if (cell != 0 && node["gid"] is null && file?["tileset"] is { } tileset)
        {
            cell += (uint)(tilesets.FirstOf(tileset, this) - tileset.Int("firstgid", 1));
        }

        var tile = assembly.Map.Tiles.GetValueOrDefault((int)(cell & CellGrid.NumberMask));
        var size = new Vector2(Number("width"), Number("height"));
        string className = node.ClassName() ?? template?.ClassName() ?? tile?.Class ?? "";
        var result = new MapObjectData(node.Text("id"), Find("name")?.Value ?? "", className, kind, node.Location)
        {
            Position = node.Pair("x", "y"),
            Size = size == Vector2.Zero && tile is not null ? tile.Size : size,
            Rotation = Number("rotation"),
            IsVisible = Find("visible")?.AsBool() ?? true,
            Cell = cell,
            Points = kind is MapShape.Polygon or MapShape.Polyline ? PointsOf(shape!) : [],
            Text = Find("text") is { } text ? text.Text("text", text.Value) : "",
            Properties = MapProperty.Merge(
                MapProperty.Merge(tile?.Properties ?? [], template?.Properties() ?? []), node.Properties()),
        };

        // A small file could otherwise stamp a huge template a million times.
        ContentLimits.Check(
            node.Location,
            "points and properties",
            _inherited += result.Points.Length + result.Properties.Count,
            MostInherited);
        return kind == MapShape.Rectangle && result.Size == Vector2.Zero
            ? result with { Shape = MapShape.Point }
            : result;
    }

    private MapObjectData Place(MapObjectData source, MapGrid grid)
    {
        bool isometric = grid.Orientation == MapOrientation.Isometric;
        source = source with { Position = grid.Project(source.Position) + new Vector2(grid.OriginX, 0) };
        if (source.Cell != 0)
        {
            var tile = assembly.Map.Tiles.GetValueOrDefault((int)(source.Cell & CellGrid.NumberMask));
            var shift = tile is null ? default : tile.Offset / Vector2.Max(tile.Size, Vector2.One);
            return source with { Pivot = (tile?.ObjectPivot ?? new Vector2(isometric ? 0.5f : 0, 1)) - shift };
        }

        return !isometric || source.Shape == MapShape.Point || source.Text.Length > 0 ? source : source with
        {
            Shape = source.Shape == MapShape.Polyline ? MapShape.Polyline : MapShape.Polygon,
            Points = Array.ConvertAll(source.Outline(), grid.Project),
        };
    }

    private DataNode Template(DataNode name)
    {
        string path = ContentPath.Resolve(name.Location.File, name.Value);
        return _templates.TryGetValue(path, out var known)
            ? known
            : _templates[path] = MapImporter.ParseNamedAt(assembly.Files, name);
    }
}
