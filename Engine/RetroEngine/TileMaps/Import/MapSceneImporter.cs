namespace RetroEngine;

/// <summary>Makes a scene of a map: a node for each level, layer and object.</summary>
internal sealed class MapSceneImporter
{
    private readonly SceneBuilder _scene;
    private readonly ComponentRegistry _components;
    private readonly Asset<MapFile> _map;
    private readonly ClassScenes _classes;
    private readonly MapLabels _labels;
    private readonly List<IMapExtension> _extensions;
    private readonly Dictionary<string, string> _pathsById = [];

    // Properties may refer to objects that come later, so they are applied once every node exists.
    private readonly List<(string Path, MapObject About, IReadOnlyList<MapProperty> Properties)> _described = [];

    private MapSceneImporter(SceneBuilder scene, AssetContext file)
    {
        file.Include<MapFile>(file.Path);
        _scene = scene;
        _components = file.App.Components;
        _map = file.App.Assets.Handle<MapFile>(file.Path);
        _classes = new ClassScenes(file, scene.Faults);
        _labels = new MapLabels(scene, file.App.GetService<Typesetter>());
        _extensions = file.App.GetService<MapExtensions>().CreateFor(scene);
    }

    public static void Import(SceneBuilder scene, AssetContext file)
    {
        var importer = new MapSceneImporter(scene, file);
        var data = importer._map.Value.Data;
        scene.Set(".", new Transform2D());
        foreach (var level in data.Levels)
        {
            importer.AddLevel(data.IsWorld ? scene.Add(".", level.Name) : ".", level);
        }

        importer.ApplyProperties();
        importer._extensions.ForEach(extension => extension.Finish());
    }

    public static Color ToColor(Vector4 color) => new(color.X, color.Y, color.Z, color.W);

    public static TileSprite SpriteOf(Asset<MapFile> map, MapPicture picture) =>
        new()
        {
            Map = map,
            Tile = picture.Tile,
            Size = picture.Size,
            RepeatX = picture.RepeatsX,
            RepeatY = picture.RepeatsY,
        };

    /// <summary>The node path that leads from one node of the scene to another.</summary>
    private static string Relative(string from, string to)
    {
        string[] start = from == "." ? [] : from.Split('/');
        string[] end = to.Split('/');
        int shared = start.AsSpan().CommonPrefixLength(end);
        var steps = Enumerable.Repeat("..", start.Length - shared).Concat(end[shared..]);
        return string.Join('/', steps.DefaultIfEmpty("."));
    }

    private void AddLevel(string path, MapLevel level)
    {
        var area = new Rect(level.Area.X, level.Area.Y, level.Area.Width, level.Area.Height);
        _scene.Set(path, new Transform2D { Position = level.Position });
        _described.Add((path, new MapObject { Size = area.Size }, level.Properties));
        if (level.Background is { } color)
        {
            string backdrop = _scene.Add(path, "BackgroundColor");
            _scene.Set(backdrop, new Transform2D { Position = area.Center });
            _scene.Set(backdrop, new TileSprite { Size = area.Size, Color = ToColor(color.ToVector()) });
        }

        level.Layers.ForEach(layer => AddLayer(path, layer, Vector2.One));
    }

    private void AddLayer(string parent, MapLayer layer, Vector2 parallax)
    {
        string path = _scene.Add(parent, layer.Name.Length > 0 ? layer.Name : "Layer");
        parallax *= layer.Parallax;
        _scene.Set(path, new Transform2D { Position = layer.Offset + ((layer.Picture?.Size ?? default) / 2) });
        Hide(path, layer.IsVisible);
        if (layer.Tint != Vector4.One)
        {
            _scene.Set(path, new CanvasItem { Tint = ToColor(layer.Tint) });
        }

        if (parallax != Vector2.One && layer.Children.Count == 0)
        {
            _scene.Set(path, new Parallax2D { ScrollScale = parallax });
        }

        if (layer.Picture is { } picture)
        {
            _scene.Set(path, SpriteOf(_map, picture));
        }

        if (layer.Grid is not null)
        {
            string solid = MapMarks.IsSolid(layer) ? "*" : "";
            _scene.Set(path, new TileMap { Map = _map, Layer = _map.Value.NameOf(layer), Solid = solid });
            _extensions.ForEach(extension => extension.OnTileLayer(path));
        }

        if (layer.Class.Length > 0 || layer.Properties.Count > 0)
        {
            _described.Add((path, new MapObject { Class = layer.Class }, layer.Properties));
        }

        layer.Objects.ForEach(source => AddObject(path, source, layer));
        layer.Children.ForEach(child => AddLayer(path, child, parallax));
    }

    private void AddObject(string parent, MapObjectData source, MapLayer layer)
    {
        string path = _scene.Add(parent, NameOf(source, parent));
        _pathsById[source.Id] = path;
        var tile = Tile.FromBits(source.Cell);
        var place = new Transform2D();
        if (_classes.Find(source.Class, source.Location) is { } file)
        {
            _scene.Instance(path, file, source.Location);
            place = _scene.Find(path)!.Find(_components.Find(typeof(Transform2D))!) as Transform2D? ?? place;
            place.Scale *= tile.Mirror;
        }
        else if (!tile.IsEmpty)
        {
            _scene.Set(path, new TileSprite
            {
                Map = _map,
                Tile = tile.Number,
                Size = Vector2.Abs(source.Size),
                FlipH = tile.Has(TileFlip.Horizontal),
                FlipV = tile.Has(TileFlip.Vertical),
            });
        }
        else
        {
            _labels.Add(path, source);
        }

        _scene.Set(path, place with { Position = source.Center, Rotation = place.Rotation + source.Rotation });
        Hide(path, source.IsVisible);
        foreach (var extension in _extensions)
        {
            extension.OnObject(path, source, layer, _map.Value.Tiles.Find(tile.Number));
        }

        var about = new MapObject
        {
            Class = source.Class,
            Size = source.Size,
            Points = source.Points,
            Text = source.Text,
        };
        _described.Add((path, about, source.Properties));
    }

    /// <summary>
    /// An id stays the same when other objects are added, so a reload can follow an object named by it.
    /// </summary>
    private string NameOf(MapObjectData source, string parent)
    {
        string kind = source.Class.Length > 0 ? ContentPath.FileName(source.Class).Split('.')[0] : "Object";
        string name = source.Name.Length > 0 ? source.Name : kind;

        // LDtk's entities have no names, and the first of a kind, such as the player, should be easy to find.
        bool mayBePlain = source.Name.Length > 0 || _map.Value.Data.IsWorld;
        bool isFree = !_scene.Find(parent)!.Children.ContainsKey(name);
        return mayBePlain && isFree ? name : $"{name}_{source.Id.Split('-')[0]}";
    }

    private void Hide(string path, bool isVisible)
    {
        if (!isVisible)
        {
            _scene.Set(path, new Visibility { Visible = false });
        }
    }

    private void ApplyProperties()
    {
        var overrides = new MapOverrides(_scene, _components);
        foreach (var (path, about, properties) in _described)
        {
            var table = MapValues.ToTable(
                properties, id => _pathsById.TryGetValue(id, out string? target) ? Relative(path, target) : "");
            _scene.Set(path, about with { Properties = table.Count > 0 ? table : null });
            overrides.Apply(path, table);
        }

        overrides.CheckNodePaths();
    }
}
