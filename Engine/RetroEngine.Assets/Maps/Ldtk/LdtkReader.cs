using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Reads an LDtk project: the levels of all its worlds, in the file or in files of their own.</summary>
internal sealed class LdtkReader
{
    private readonly MapAssembly _assembly;
    private readonly LdtkTiles _tiles;
    private readonly ILookup<int, DataNode> _layerDefinitions;
    private readonly HashSet<string> _levelFiles = new(StringComparer.OrdinalIgnoreCase);

    private LdtkReader(IFileReader files, DataNode definitions)
    {
        _assembly = new MapAssembly(files, new MapData { IsWorld = true });
        _tiles = new LdtkTiles(_assembly, definitions.Items("tilesets"));
        _layerDefinitions = definitions.Items("layers").ToLookup(layer => layer.Int("uid"));
    }

    public static MapData Read(IFileReader files, DataNode project)
    {
        var reader = new LdtkReader(files, project.Required("defs"));
        foreach (var world in project.Items("worlds").Prepend(project))
        {
            // Levels in a row or a column have no positions of their own.
            var direction = world.Text("worldLayout") switch
            {
                "LinearHorizontal" => Vector2.UnitX,
                "LinearVertical" => Vector2.UnitY,
                _ => Vector2.Zero,
            };
            var next = Vector2.Zero;
            foreach (var level in world.Items("levels"))
            {
                var position = direction == Vector2.Zero ? level.Pair("worldX", "worldY") : next;
                reader._assembly.Map.Levels.Add(reader.ReadLevel(level, position, project.Location.File));
                next += direction * level.Pair("pxWid", "pxHei");
            }
        }

        return reader._assembly.Finish();
    }

    internal static Vector2 PointOf(DataNode node, string name) =>
        node.Floats(name) is [var x, var y] ? new Vector2(x, y) : throw node.Fault($"'{name}' must be two numbers");

    /// <summary>A path in a level's own file still starts at the project's.</summary>
    private static DataNode FromProject(DataNode path, string project) =>
        new(path.Name, DataKind.Text, path.Location.File == project ? path.Location : new SourceLocation(project))
        {
            Value = path.Value,
        };

    private static List<MapProperty> FieldsOf(DataNode owner, string project) =>
        [.. owner.Items("fieldInstances").Where(field => field["__value"] is not null)
            .Select(field =>
                ValueOf(field.Text("__identifier"), field.Required("__value"), field.Text("__type"), project))];

    private static MapProperty ValueOf(string name, DataNode value, string type, string project)
    {
        var plain = new MapProperty(name, MapValueKind.Text, "", value.Location);
        return value.Kind switch
        {
            DataKind.Array =>
                plain with
                {
                    Kind = MapValueKind.List,
                    Items = [.. value.Children.Select(item => ValueOf(name, item, type, project))],
                },
            DataKind.Object when value["entityIid"] is { } id =>
                plain with { Kind = MapValueKind.Reference, Text = id.Value },
            DataKind.Object when value["cx"] is not null => plain with
            {
                Kind = MapValueKind.List,
                Items = [MapProperty.Of(name, value.Required("cx")), MapProperty.Of(name, value.Required("cy"))],
            },
            DataKind.Text when type is "FilePath" or "Array<FilePath>" =>
                plain with { Text = ContentPath.Resolve(project, value.Value) },
            _ => MapProperty.Of(name, value),
        };
    }

    private MapLevel ReadLevel(DataNode level, Vector2 position, string project)
    {
        _assembly.SpendNode(level.Location);
        if (level["layerInstances"] is null && level["externalRelPath"] is { } file)
        {
            level = _levelFiles.Add(ContentPath.Normalize(file.Value))
                ? MapImporter.ParseNamedAt(_assembly.Files, file)
                : throw file.Fault($"two levels name the file '{file.Value}'; save the project again");
        }

        // LDtk lists layers from the top down.
        List<MapLayer> layers = [.. level.Items("layerInstances").Reverse().Select(layer => ReadLayer(layer, project))];
        if (level["bgRelPath"] is { } image && level["__bgPos"] is { } place
            && place.Floats("cropRect") is [var x, var y, var width, var height])
        {
            var tile = new MapTile(
                _assembly.LoadImage(FromProject(image, project)), Rectangle.Round(new RectangleF(x, y, width, height)));
            var picture = new MapPicture(
                _assembly.AddPicture(image.Location, tile),
                new Vector2(width, height) * PointOf(place, "scale"),
                IsBackdrop: true);
            layers.Insert(
                0,
                new MapLayer("Background", image.Location) { Offset = PointOf(place, "topLeftPx"), Picture = picture });
        }

        return new MapLevel(
            level.Text("identifier"), position, new Rectangle(0, 0, level.Int("pxWid"), level.Int("pxHei")), layers)
        {
            Background = Rgba.ParseArgb(level.Text("__bgColor")),
            Properties = FieldsOf(level, project),
        };
    }

    private MapLayer ReadLayer(DataNode node, string project)
    {
        _assembly.SpendNode(node.Location);
        var definition = _layerDefinitions[node.Int("layerDefUid")].FirstOrDefault() ?? node;
        var layer = new MapLayer(node.Text("__identifier"), node.Location)
        {
            Offset = node.Pair("__pxTotalOffsetX", "__pxTotalOffsetY"),
            IsVisible = node.Bool("visible", true),
            Tint = Vector4.One with { W = Math.Clamp(node.Float("__opacity", 1), 0, 1) },
            Parallax = Vector2.One - definition.Pair("parallaxFactorX", "parallaxFactorY"),
        };
        if (node.Text("__type") == "Entities")
        {
            return layer with
            {
                Objects = [.. node.Items("entityInstances").Select(entity => ReadEntity(entity, project))],
            };
        }

        int side = MapGrid.ReadCellSide(node, "__gridSize");
        foreach (var value in definition.Items("intGridValues").Where(value => value["identifier"] is not null))
        {
            _assembly.SpendCells(value.Location, 16);
            layer.ValueNames[value.Int("value")] = value.Text("identifier");
        }

        return layer with
        {
            Grid = new MapGrid(MapOrientation.Orthogonal, side, side),
            Planes = _tiles.ReadPlanes(node, side, definition.Pair("tilePivotX", "tilePivotY")),
            Values = node["intGridCsv"] is { Kind: DataKind.Integers } values
                ? ReadValues(values, node.Int("__cWid"))
                : null,
        };
    }

    private CellGrid ReadValues(DataNode values, int width)
    {
        if (width <= 0 || !CellGrid.Reaches(width, values.Integers.Length / width))
        {
            throw values.Fault("the IntGrid does not fit the layer's width; save the project again");
        }

        _assembly.SpendCells(
            values.Location,
            (width + (long)CellGrid.ChunkSide) * ((values.Integers.Length / width) + CellGrid.ChunkSide));
        var grid = new CellGrid();
        for (int i = 0; i < values.Integers.Length; i++)
        {
            grid[i % width, i / width] = (uint)values.Integers[i];
        }

        return grid;
    }

    private MapObjectData ReadEntity(DataNode entity, string project)
    {
        _assembly.SpendNode(entity.Location);
        return new MapObjectData(
            entity.Text("iid"), "", entity.Text("__identifier"), MapShape.Rectangle, entity.Location)
        {
            Position = PointOf(entity, "px"),
            Size = entity.Pair("width", "height"),
            Pivot = entity["__pivot"] is null ? default : PointOf(entity, "__pivot"),
            Cell = (uint)_tiles.NumberOf(entity["__tile"]),
            Properties = FieldsOf(entity, project),
        };
    }
}
