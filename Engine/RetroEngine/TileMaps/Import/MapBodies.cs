namespace RetroEngine;

/// <summary>
/// Gives bodies to a map's solid layers and objects, and an object's outline to a body that has no shape.
/// </summary>
internal sealed class MapBodies(SceneBuilder scene)
{
    private const string StaticBody = nameof(StaticBody2D);
    private const string Shape = nameof(CollisionShape2D);

    private static readonly string[] Bodies =
        [StaticBody, nameof(Area2D), nameof(RigidBody2D), nameof(CharacterBody2D)];

    private readonly List<string> _tileMaps = [];
    private readonly List<(string Path, MapObjectData Source, MapTile? Tile)> _objects = [];

    /// <summary>An LDtk layer has no properties, so its name can say that it is solid.</summary>
    public static bool IsSolid(MapLayer layer) => MapValues.IsMarked("solid", layer.Class, layer.Properties)
        || layer.Name.ToLowerInvariant() is "solid" or "solids" or "collision" or "collisions";

    public void NoteTiles(string path) => _tileMaps.Add(path);

    public void NoteObject(string path, MapObjectData source, MapLayer layer, MapTile? tile)
    {
        bool isSolid = IsSolid(layer) || MapValues.IsMarked("solid", source.Class, source.Properties)
            || IsOneWay(source) || tile?.Shapes.Count > 0;
        string? body = Array.Find(Bodies, name => Names.Loose.Equals(name, source.Class))
            ?? (isSolid ? StaticBody : null);
        if (body is not null && source.Shape != MapShape.Point && scene.Find(path)!.InstanceOf is null)
        {
            scene.Override(path, new DataEntry(body, new DataTable()), []);
        }

        _objects.Add((path, source, tile));
    }

    /// <summary>Runs once the properties have been applied, since they may add bodies.</summary>
    public void Finish()
    {
        // Even a layer with nothing solid gets one, since an override or the game may make some of its cells so.
        foreach (string path in _tileMaps.Where(path => !HasBody(scene.Find(path)!)))
        {
            scene.Set(path, new StaticBody2D());
        }

        foreach (var (path, source, tile) in _objects)
        {
            var node = scene.Find(path)!;
            if (HasBody(node) && !Has(node, Shape) && !node.Children.Values.Any(child => Has(child, Shape)))
            {
                AddShapes(path, source, tile);
            }
        }
    }

    private static bool IsOneWay(MapObjectData source) =>
        MapValues.IsMarked("one_way", source.Class, source.Properties);

    private static bool Has(SceneNode node, string name) =>
        Array.Exists(node.Components, component => component.Type.Name == name);

    private static bool HasBody(SceneNode node) => Array.Exists(Bodies, name => Has(node, name));

    private void AddShapes(string path, MapObjectData source, MapTile? tile)
    {
        if (tile is { Shapes.Count: > 0 })
        {
            var cell = Tile.FromBits(source.Cell);
            bool isMirrored = scene.Find(path)!.InstanceOf is null;
            var flip =
                new Vector2(isMirrored && cell.Has(TileFlip.Horizontal) ? -1 : 1, isMirrored && cell.Has(TileFlip.Vertical) ? -1 : 1);
            var texels = Vector2.Max(TileSet.SourceOf(tile).Size, Vector2.One);
            foreach (var shape in tile.Shapes)
            {
                var points = shape.Outline()
                    .Select(point =>
                        (((shape.Position + shape.Turned(point)) / texels) - new Vector2(0.5f)) * source.Size * flip);
                AddOutline(path, [.. points], shape.Shape, IsOneWay(source) || IsOneWay(shape));
            }
        }
        else if (source.Shape is MapShape.Rectangle or MapShape.Ellipse)
        {
            var form = source.Shape == MapShape.Ellipse ? CollisionKind2D.Circle : CollisionKind2D.Rectangle;
            scene.Set(
                path,
                new CollisionShape2D { Shape = form, Size = Vector2.Abs(source.Size), OneWay = IsOneWay(source) });
        }
        else
        {
            AddOutline(path, source.Points, source.Shape, IsOneWay(source));
        }
    }

    /// <summary>
    /// Each shape is a child. A line has no inside, so each of its segments becomes a sliver a pixel thick.
    /// </summary>
    private void AddOutline(string path, Vector2[] points, MapShape shape, bool oneWay)
    {
        if (shape == MapShape.Polyline)
        {
            foreach (var (from, to) in points.Zip(points.Skip(1)).Where(ends => ends.First != ends.Second))
            {
                var thickness = Math.Abs(to.X - from.X) >= Math.Abs(to.Y - from.Y) ? Vector2.UnitY : Vector2.UnitX;
                AddOutline(path, [from, to, to + thickness, from + thickness], MapShape.Polygon, oneWay);
            }
        }
        else if (points.Length >= 3)
        {
            scene.Set(
                scene.Add(path, "Shape"),
                new CollisionShape2D { Shape = CollisionKind2D.Polygon, Points = points, OneWay = oneWay });
        }
    }
}
