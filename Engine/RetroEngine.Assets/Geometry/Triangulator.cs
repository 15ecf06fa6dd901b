namespace RetroEngine.Assets;

/// <summary>Cuts flat polygons, convex or not, into triangles by clipping ears.</summary>
internal sealed class Triangulator
{
    /// <summary>The search can take cubic time, so a model gets this many steps; then faces become fans.</summary>
    private const long MaxSteps = 200_000_000;

    private long _steps;

    /// <summary>Gives the corner numbers of n - 2 triangles that wind as the polygon does.</summary>
    public List<int> Triangulate(Vector3[] corners, Vector3 normal)
    {
        var left = Enumerable.Range(0, corners.Length).ToList();
        var triangles = new List<int>();
        int at = 1;
        int misses = 0;
        while (left.Count > 3 && misses < 2 * left.Count && _steps < MaxSteps)
        {
            _steps++;
            at %= left.Count;
            int before = left[(at + left.Count - 1) % left.Count];
            int after = left[(at + 1) % left.Count];
            var ear = new Triangle(corners[before], corners[left[at]], corners[after], normal);

            // A corner that lies on a straight edge is clipped only when a whole round has found no true ear.
            bool isEar = ear.Area > 0 ? IsEmpty(ear, corners, left) : ear.Area == 0 && misses >= left.Count;
            if (isEar)
            {
                triangles.AddRange(before, left[at], after);
                left.RemoveAt(at);
                misses = 0;
            }
            else
            {
                at++;
                misses++;
            }
        }

        for (int i = 2; i < left.Count; i++)
        {
            triangles.AddRange(left[0], left[i - 1], left[i]);
        }

        return triangles;
    }

    private bool IsEmpty(Triangle ear, Vector3[] corners, List<int> left)
    {
        foreach (int corner in left)
        {
            _steps++;
            if (ear.Holds(corners[corner]))
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct Triangle(Vector3 A, Vector3 B, Vector3 C, Vector3 Normal)
    {
        /// <summary>Twice the area, which is negative when it winds against the polygon.</summary>
        public float Area => Turn(A, B, C);

        /// <summary>Its own corners do not count, since both sides of a cut to a hole have the same ones.</summary>
        public bool Holds(Vector3 point) => point != A && point != B && point != C
            && Turn(A, B, point) >= 0 && Turn(B, C, point) >= 0 && Turn(C, A, point) >= 0;

        private float Turn(Vector3 from, Vector3 through, Vector3 to) =>
            ImportMath.Dot(ImportMath.Cross(through - from, to - from), Normal);
    }
}
