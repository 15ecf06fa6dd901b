using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes the basic shapes, centred and filling a size, without allocating.</summary>
internal static class Hulls
{
    private const int Sides = 24;

    private static readonly Vector3[] Origin = [Vector3.Zero];
    private static readonly Vector3[] Segment = [-Vector3.One, Vector3.One];
    private static readonly Vector3[] Square = [new(-1, -1, 0), new(1, -1, 0), new(1, 1, 0), new(-1, 1, 0)];
    private static readonly Vector3[] Cube =
        [.. Square.Select(p => p with { Z = -1 }), .. Square.Select(p => p with { Z = 1 })];
    private static readonly Vector3[] Prism = [.. Ring(-1, 1), .. Ring(1, 1)];
    private static readonly Vector3[] Oval = [.. Ring(0, 1).Select(p => new Vector3(p.X, p.Z, 0))];

    private static readonly Vector3[] Globe =
    [
        -Vector3.UnitY, Vector3.UnitY,
        .. Enumerable.Range(-3, 7)
            .Select(i => PortableMath.SinCosDegrees(i * 22.5f))
            .SelectMany(latitude => Ring(latitude.Sin, latitude.Cos)),
    ];

    public static Hull Point(bool flat) => new(Origin, flat);

    public static Hull Box(Vector3 size, bool flat) =>
        new(flat ? Square : Cube, flat) { Scale = size / 2, IsPrism = !flat };

    public static Hull Cylinder(Vector3 size) => new(Prism, false) { Scale = size / 2, IsPrism = true };

    /// <summary>A true sphere or circle when the sides are equal, and a faceted one when it is stretched.</summary>
    public static Hull Sphere(Vector3 size, bool flat)
    {
        float unevenness = Math.Abs(size.X - size.Y) + (flat ? 0 : Math.Abs(size.X - size.Z));
        return unevenness <= size.X * 0.001f
            ? new Hull(Origin, flat) { Radius = size.X / 2 }
            : new Hull(flat ? Oval : Globe, flat) { Scale = size / 2 };
    }

    /// <summary>A capsule along the longest side, as thick as the shortest.</summary>
    public static Hull Capsule(Vector3 size, bool flat)
    {
        float width = Math.Min(Math.Min(size.X, size.Y), flat ? size.X : size.Z);
        var level = size.X >= size.Z ? Vector3.UnitX : Vector3.UnitZ;
        var axis = size.Y >= size.X && size.Y >= size.Z ? Vector3.UnitY : level;
        return new Hull(Segment, flat) { Scale = axis * (size - new Vector3(width)) / 2, Radius = width / 2 };
    }

    private static IEnumerable<Vector3> Ring(float y, float radius) => Enumerable.Range(0, Sides)
        .Select(i => PortableMath.SinCosDegrees(i * 360f / Sides))
        .Select(angle => new Vector3(angle.Cos * radius, y, angle.Sin * radius));
}
