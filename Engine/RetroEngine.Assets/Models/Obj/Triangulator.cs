namespace RetroEngine.Assets;

/// <summary>Cuts flat polygons, convex or not, into triangles by clipping ears.</summary>
internal sealed class Triangulator
{
    /// <summary>
    /// The search can take cubic time, so one model gets this many steps; after that, faces become fans.
    /// </summary>
    private long _stepsLeft = 200_000_000;

    /// <summary>Gives the corner numbers of n - 2 triangles that wind as the polygon does.</summary>
    public List<int> Triangulate(Vector3[] corners, Vector3 normal)
    {
        float Turn(int a, int b, int c) =>
            ModelMath.Dot(ModelMath.Cross(corners[b] - corners[a], corners[c] - corners[a]), normal);

        var left = Enumerable.Range(0, corners.Length).ToList();
        var triangles = new List<int>();
        for (int at = 1, misses = 0; left.Count > 3 && misses < 2 * left.Count && _stepsLeft > 0;)
        {
            at %= left.Count;
            (int a, int b, int c) = (left[(at + left.Count - 1) % left.Count], left[at], left[(at + 1) % left.Count]);

            // A corner that lies on a straight edge is clipped only when a whole round has found no true ear.
            bool isEar = misses < left.Count ? Turn(a, b, c) > 0 : Turn(a, b, c) >= 0;
            for (int i = 0; isEar && Turn(a, b, c) > 0 && i < left.Count; i++, _stepsLeft--)
            {
                int other = left[i];

                // The two sides of a cut that leads to a hole share their corners' positions.
                bool shared = corners[other] == corners[a] || corners[other] == corners[b]
                    || corners[other] == corners[c];
                isEar = shared || Turn(a, b, other) < 0 || Turn(b, c, other) < 0 || Turn(c, a, other) < 0;
            }

            _stepsLeft--;
            if (isEar)
            {
                triangles.AddRange(a, b, c);
                left.RemoveAt(at);
            }

            (at, misses) = isEar ? (at, 0) : (at + 1, misses + 1);
        }

        for (int i = 2; i < left.Count; i++)
        {
            triangles.AddRange(left[0], left[i - 1], left[i]);
        }

        return triangles;
    }
}
