namespace Mirrorkeep.Art;

/// <summary>Colours, and the soft shapes by which they are mixed.</summary>
internal static class Colors
{
    public static Vector3 Rgb(int hex) => new Vector3(hex >> 16, (hex >> 8) & 255, hex & 255) / 255;

    public static Vector4 Solid(Vector3 color) => new(color, 1);

    public static float Unit(float value) => Math.Clamp(value, 0, 1);

    public static float Fraction(float value) => value - MathF.Floor(value);

    /// <summary>Rises smoothly from 0 at one value to 1 at another, which may be the lower.</summary>
    public static float Step(float from, float to, float value)
    {
        float amount = Unit((value - from) / (to - from));
        return amount * amount * (3 - (2 * amount));
    }

    /// <summary>The colour at a place from 0 to 1 along evenly spaced colours.</summary>
    public static Vector3 Ramp(float place, params ReadOnlySpan<int> colors)
    {
        float at = Unit(place) * (colors.Length - 1);
        int index = Math.Min((int)at, colors.Length - 2);
        return Lerp(Rgb(colors[index]), Rgb(colors[index + 1]), at - index);
    }

    public static Vector3 Mix(Vector3 under, int over, float amount) => Lerp(under, Rgb(over), Unit(amount));

    /// <summary>The distance of a point from the origin, in radii of an ellipse.</summary>
    public static float Oval(float x, float y, float radiusX = 1, float radiusY = 1) =>
        Length(new Vector2(x / radiusX, y / radiusY));

    /// <summary>The distance from a point to a line between two others.</summary>
    public static float ToLine(Vector2 point, Vector2 from, Vector2 to) =>
        Length(point - from - ((to - from) * AlongLine(point, from, to)));

    /// <summary>How far along a line, from 0 to 1, it comes nearest to a point.</summary>
    public static float AlongLine(Vector2 point, Vector2 from, Vector2 to) =>
        Unit(Dot(point - from, to - from) / Dot(to - from, to - from));
}
