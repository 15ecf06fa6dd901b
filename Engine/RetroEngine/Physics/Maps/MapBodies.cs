namespace RetroEngine;

/// <summary>
/// Gives bodies to a map's layers and solid objects, and an object's outline to a body that has no shape.
/// </summary>
internal sealed class MapBodies(SceneBuilder scene) : IMapExtension
{
    private static readonly string[] Bodies =
        [nameof(StaticBody2D), nameof(Area2D), nameof(RigidBody2D), nameof(CharacterBody2D)];

    private readonly List<string> _tileLayers = [];
    private readonly List<(string Path, MapObjectData Source, MapTile? Tile)> _objects = [];

    public void OnTileLayer(string path) => _tileLayers.Add(path);

    public void OnObject(string path, MapObjectData source, MapLayer layer, MapTile? tile)
    {
        bool isSolid = MapMarks.IsSolid(layer) || MapMarks.IsSolid(source.Class, source.Properties)
            || IsOneWay(source) || tile?.Shapes.Count > 0;
        string? body = Array.Find(Bodies, name => Names.Loose.Equals(name, source.Class))
            ?? (isSolid ? nameof(StaticBody2D) : null);
        if (body is not null && source.Shape != MapShape.Point && !IsInstance(path))
        {
            scene.Override(path, new DataEntry(body, new DataTable()), []);
        }

        _objects.Add((path, source, tile));
    }

    public void Finish()
    {
        // Even a layer with nothing solid gets one, since an override or the game may make some of its cells so.
        foreach (string path in _tileLayers.Where(path => !HasBody(scene.Find(path)!)))
        {
            scene.Set(path, new StaticBody2D());
        }

        foreach (var (path, source, tile) in _objects)
        {
            var node = scene.Find(path)!;
            if (HasBody(node) && !HasShape(node) && !node.Children.Values.Any(HasShape))
            {
                AddShapes(path, source, tile);
            }
        }
    }

    private static bool IsOneWay(MapObjectData source) => MapMarks.IsOneWay(source.Class, source.Properties);

    private static bool HasBody(SceneNode node) =>
        Array.Exists(node.Components, component => Bodies.Contains(component.Type.Name));

    private static bool HasShape(SceneNode node) =>
        Array.Exists(node.Components, component => component.Type.Name == nameof(CollisionShape2D));

    private bool IsInstance(string path) => scene.Find(path)!.InstanceOf is not null;

    private void AddShapes(string path, MapObjectData source, MapTile? tile)
    {
        if (tile is { Shapes.Count: > 0 })
        {
            AddTileShapes(path, source, tile);
        }
        else if (source.Shape is MapShape.Rectangle or MapShape.Ellipse)
        {
            scene.Set(path, new CollisionShape2D
            {
                Shape = source.Shape == MapShape.Ellipse ? CollisionKind2D.Circle : CollisionKind2D.Rectangle,
                Size = Vector2.Abs(source.Size),
                OneWay = IsOneWay(source),
            });
        }
        else
        {
            AddOutline(path, source.Points, source.Shape, IsOneWay(source));
        }
    }

    private void AddTileShapes(string path, MapObjectData source, MapTile tile)
    {
        // An instance is mirrored by its node's scale, which its shapes follow.
        var mirror = IsInstance(path) ? Vector2.One : Tile.FromBits(source.Cell).Mirror;
        foreach (var shape in tile.Shapes)
        {
            var points = Array.ConvertAll(
                TilePlacing.UnitOutline(tile, shape), point => (point - new Vector2(0.5f)) * source.Size * mirror);
            AddOutline(path, points, shape.Shape, IsOneWay(source) || IsOneWay(shape));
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
            var polygon = new CollisionShape2D { Shape = CollisionKind2D.Polygon, Points = points, OneWay = oneWay };
            scene.Set(scene.Add(path, "Shape"), polygon);
        }
    }
}
