using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>Reads an LDtk project: the levels of all its worlds, in the file or in files of their own.</summary>
internal sealed class LdtkReader
{
    /// <summary>Every layer has its own table of names, each of which counts as this many cells.</summary>
    private const int ValueNameCost = 16;

    private readonly string _project;
    private readonly MapAssembly _assembly;
    private readonly LdtkTiles _tiles;
    private readonly ILookup<int, DataNode> _layerDefinitions;
    private readonly HashSet<string> _levelFiles = new(StringComparer.OrdinalIgnoreCase);

    private LdtkReader(IFileReader files, DataNode definitions)
    {
        _project = definitions.Location.File;
        _assembly = new MapAssembly(files, new MapData { IsWorld = true });
        _tiles = new LdtkTiles(_assembly, definitions.Items("tilesets"));
        _layerDefinitions = definitions.Items("layers").ToLookup(layer => layer.Int("uid"));
    }

    public static MapData Read(IFileReader files, DataNode project)
    {
        var reader = new LdtkReader(files, project.Required("defs"));

        // A project of one world holds its levels itself.
        foreach (var world in project.Items("worlds").Prepend(project))
        {
            reader.AddLevels(world);
        }

        return reader._assembly.Finish();
    }

    private void AddLevels(DataNode world)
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
            _assembly.Nodes.Spend(level.Location, 1);
            var position = direction == Vector2.Zero ? level.Pair("worldX", "worldY") : next;
            _assembly.Map.Levels.Add(ReadLevel(WholeLevel(level), position));
            next += direction * level.Pair("pxWid", "pxHei");
        }
    }

    private DataNode WholeLevel(DataNode level)
    {
        if (level["layerInstances"] is not null || level["externalRelPath"] is not { } file)
        {
            return level;
        }

        if (!_levelFiles.Add(file.AsPath()))
        {
            throw file.Fault($"two levels name the file '{file.Value}'; save the project again");
        }

        return _assembly.ParseFile(file);
    }

    private MapLevel ReadLevel(DataNode level, Vector2 position)
    {
        // LDtk lists layers from the top down.
        List<MapLayer> layers = [.. level.Items("layerInstances").Reverse().Select(ReadLayer)];
        if (ReadBackdrop(level) is { } backdrop)
        {
            layers.Insert(0, backdrop);
        }

        var area = new Rectangle(0, 0, level.Int("pxWid"), level.Int("pxHei"));
        return new MapLevel(level.Text("identifier"), position, area, layers)
        {
            Background = Rgba.ParseArgb(level.Text("__bgColor")),
            Properties = LdtkFields.Of(level, _project),
        };
    }

    private MapLayer? ReadBackdrop(DataNode level)
    {
        if (level["bgRelPath"] is not { } name
            || level["__bgPos"] is not { } place
            || place.Floats("cropRect") is not [var x, var y, var width, var height])
        {
            return null;
        }

        // A path in a level's own file still starts at the project's.
        var where = name.Location.File == _project ? name.Location : new SourceLocation(_project);
        int image = _assembly.LoadImage(new DataNode(name.Name, DataKind.Text, where) { Value = name.Value });
        var source = Rectangle.Round(new RectangleF(x, y, width, height));
        int tile = _assembly.AddPicture(name.Location, new MapTile(image, source));
        return new MapLayer("Background", name.Location)
        {
            Offset = place.Point("topLeftPx"),
            Picture = new MapPicture(tile, new Vector2(width, height) * place.Point("scale"), IsBackdrop: true),
        };
    }

    private MapLayer ReadLayer(DataNode node)
    {
        _assembly.Nodes.Spend(node.Location, 1);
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
            return layer with { Objects = [.. node.Items("entityInstances").Select(ReadEntity)] };
        }

        int side = MapGrid.ReadCellSide(node, "__gridSize");
        foreach (var value in definition.Items("intGridValues").Where(value => value["identifier"] is not null))
        {
            _assembly.Cells.Spend(value.Location, ValueNameCost);
            layer.ValueNames[value.Int("value")] = value.Text("identifier");
        }

        return layer with
        {
            Grid = new MapGrid(MapOrientation.Orthogonal, side, side),
            Planes = _tiles.ReadPlanes(node, side, definition.Pair("tilePivotX", "tilePivotY")),
            Values = ReadValues(node),
        };
    }

    private CellGrid? ReadValues(DataNode layer)
    {
        if (layer["intGridCsv"] is not { Kind: DataKind.Integers } list)
        {
            return null;
        }

        int[] values = list.Integers;
        int width = layer.Int("__cWid");
        if (width <= 0 || !CellGrid.Reaches(width, values.Length / width))
        {
            throw list.Fault("the IntGrid does not fit the layer's width; save the project again");
        }

        // Memory is taken in whole chunks.
        long height = values.Length / width;
        _assembly.Cells.Spend(list.Location, (width + CellGrid.ChunkSide) * (height + CellGrid.ChunkSide));
        var grid = new CellGrid();
        for (int i = 0; i < values.Length; i++)
        {
            grid[i % width, i / width] = (uint)values[i];
        }

        return grid;
    }

    private MapObjectData ReadEntity(DataNode entity)
    {
        _assembly.Nodes.Spend(entity.Location, 1);
        string className = entity.Text("__identifier");
        return new MapObjectData(entity.Text("iid"), Name: "", className, MapShape.Rectangle, entity.Location)
        {
            Position = entity.Point("px"),
            Size = entity.Pair("width", "height"),
            Pivot = entity["__pivot"] is null ? default : entity.Point("__pivot"),
            Cell = (uint)_tiles.NumberOf(entity["__tile"]),
            Properties = LdtkFields.Of(entity, _project),
        };
    }
}
