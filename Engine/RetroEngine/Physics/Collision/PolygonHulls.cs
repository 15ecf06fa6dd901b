namespace RetroEngine;

/// <summary>Splits the outline of a 2D shape into convex hulls.</summary>
internal static class PolygonHulls
{
    /// <summary>Cutting takes cubic time at worst, so a longer outline collides as its edges alone.</summary>
    public const int MaxCorners = 500;

    /// <summary>A convex outline stays whole; any other is cut into triangles, ear by ear.</summary>
    public static IEnumerable<Hull> Split(Vector3[] outline)
    {
        if (outline.Length > MaxCorners)
        {
            return Segments([.. outline, outline[0]]);
        }

        List<Hull> hulls = [];
        List<Vector3> rest = [.. outline];
        double winding = Math.Sign(outline.Select((corner, i) => Turn(default, corner, At(rest, i + 1))).Sum());
        while (Enumerable.Range(0, rest.Count).Any(i => TurnAt(rest, i) * winding < 0))
        {
            int ear = Enumerable.Range(0, rest.Count).FirstOrDefault(i => IsEar(rest, i, winding), -1);
            if (ear < 0)
            {
                // Only an outline that crosses itself has no ear; what is left of it is filled.
                break;
            }

            hulls.Add(new Hull(new[] { At(rest, ear - 1), rest[ear], At(rest, ear + 1) }, true));
            rest.RemoveAt(ear);
        }

        return rest.Count == 0 ? hulls : hulls.Append(new Hull(rest.ToArray(), true));
    }

    /// <summary>A hull for each stretch of an open line.</summary>
    public static IEnumerable<Hull> Segments(Vector3[] line) =>
        Enumerable.Range(0, line.Length - 1).Select(i => new Hull(new ArraySegment<Vector3>(line, i, 2), true));

    private static bool IsEar(List<Vector3> outline, int index, double winding)
    {
        var a = At(outline, index - 1);
        var b = outline[index];
        var c = At(outline, index + 1);
        return Turn(a, b, c) * winding >= 0 && !outline.Exists(p => p != a && p != b && p != c
            && Turn(a, b, p) * winding >= 0 && Turn(b, c, p) * winding >= 0 && Turn(c, a, p) * winding >= 0);
    }

    private static Vector3 At(List<Vector3> outline, int index) => outline[(index + outline.Count) % outline.Count];

    private static double TurnAt(List<Vector3> outline, int i) =>
        Turn(At(outline, i - 1), outline[i], At(outline, i + 1));

    private static double Turn(Double3 a, Double3 b, Double3 c) => (b - a).Cross(c - b).Z;
}
