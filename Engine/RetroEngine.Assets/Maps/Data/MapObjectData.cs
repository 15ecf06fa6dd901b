namespace RetroEngine.Assets;

/// <summary>The outline of a map's object.</summary>
internal enum MapShape
{
    Point,
    Rectangle,
    Ellipse,
    Polygon,
    Polyline,
}

/// <summary>A Tiled object or an LDtk entity. It turns, clockwise in degrees, about its position.</summary>
internal sealed record MapObjectData(string Id, string Name, string Class, MapShape Shape, SourceLocation Location)
{
    private const int EllipseCorners = 16;

    public Vector2 Position { get; init; }

    public Vector2 Size { get; init; }

    /// <summary>The point of its box, from 0 to 1, that lies at its position.</summary>
    public Vector2 Pivot { get; init; }

    public float Rotation { get; init; }

    public bool IsVisible { get; init; } = true;

    /// <summary>The tile that it shows, as a cell holds it, or 0.</summary>
    public uint Cell { get; init; }

    /// <summary>A polygon's or a line's corners, from its position.</summary>
    public Vector2[] Points { get; init; } = [];

    public string Text { get; init; } = "";

    /// <summary>Null unless it is a text object.</summary>
    public MapTextStyle? TextStyle { get; init; }

    public IReadOnlyList<MapProperty> Properties { get; init; } = [];

    /// <summary>The middle of its box, or the origin of its points, in its layer.</summary>
    public Vector2 Center => Points.Length > 0 ? Position : Position + Turned(Size * (new Vector2(0.5f) - Pivot));

    /// <summary>Its corners from its position, before it is turned.</summary>
    public Vector2[] Outline() => Shape switch
    {
        MapShape.Rectangle => Array.ConvertAll(
            [Vector2.Zero, Vector2.UnitX, Vector2.One, Vector2.UnitY], corner => (corner - Pivot) * Size),
        MapShape.Ellipse => [.. Enumerable.Range(0, EllipseCorners).Select(EllipseCorner)],
        _ => Points,
    };

    public Vector2 Turned(Vector2 offset)
    {
        if (Rotation == 0)
        {
            return offset;
        }

        (float sin, float cos) = ImportMath.SinCos(Rotation * (Math.PI / 180));
        return new Vector2((offset.X * cos) - (offset.Y * sin), (offset.X * sin) + (offset.Y * cos));
    }

    private Vector2 EllipseCorner(int index)
    {
        (float sin, float cos) = ImportMath.SinCos(Math.Tau * index / EllipseCorners);
        return ((new Vector2(1 + cos, 1 + sin) / 2) - Pivot) * Size;
    }
}
