namespace Mirrorkeep.Art;

/// <summary>A model being built from shapes, each in the current surface, tint and place.</summary>
internal sealed partial class Sculpt
{
    // Light is worked out at vertices, so a large face is cut into cells.
    private const float MaxFaceSize = 2.1f;
    private const int MaxCellsAcross = 6;

    private Matrix4x4 _place = Matrix4x4.Identity;
    private Surface _surface = Surface.Plain;
    private Vector3 _tint = Vector3.One;
    private Vector4? _region;

    /// <summary>Three vertices for each triangle, by surface.</summary>
    public OrderedDictionary<Surface, List<Vertex>> Parts { get; } = [];

    /// <summary>The bone that new shapes follow.</summary>
    public int Bone { get; set; }

    /// <summary>
    /// Chooses the surface, and optionally the rectangle of its picture that round shapes are fitted to.
    /// </summary>
    public Sculpt Use(Surface surface, int tint = 0xffffff, Vector4? region = null)
    {
        _surface = surface;
        _tint = Colors.Rgb(tint);
        _region = region;
        return this;
    }

    /// <summary>Moves, turns and scales what is built until the result is disposed.</summary>
    public Placing At(float x, float y, float z, float yaw = 0, float pitch = 0, float roll = 0, float scale = 1)
    {
        var before = new Placing(this, _place);
        _place = Multiply(Compose(new(x, y, z), Skeleton.Turn(pitch, yaw, roll), new Vector3(scale)), _place);
        return before;
    }

    /// <summary>A flat polygon, anticlockwise from its front. The picture runs on from one face to the next.</summary>
    public void Face(params Vector3[] corners)
    {
        var points = Array.ConvertAll(corners, corner => Transform(corner, _place));
        var normal = NormalOf(points);
        if (points is not [var a, var b, var c, var d])
        {
            for (int i = 2; i < points.Length; i++)
            {
                Add(Flat(points[0]), Flat(points[i - 1]), Flat(points[i]));
            }

            return;
        }

        var (across, up) = (Steps(Length(b - a)), Steps(Length(d - a)));
        for (int i = 0; i < across * up; i++)
        {
            var (x, y) = (i % across, i / across);
            Add(Cell(x, y), Cell(x + 1, y), Cell(x + 1, y + 1));
            Add(Cell(x, y), Cell(x + 1, y + 1), Cell(x, y + 1));
        }

        static int Steps(float length) => Math.Clamp((int)MathF.Ceiling(length / MaxFaceSize), 1, MaxCellsAcross);

        Vertex Cell(float x, float y) => Flat(Lerp(Lerp(a, b, x / across), Lerp(d, c, x / across), y / up));

        Vertex Flat(Vector3 point)
        {
            var right = Math.Abs(normal.Y) > 0.95f ? Vector3.UnitX : Normalize(Cross(Vector3.UnitY, normal));
            var uv = new Vector2(Dot(point, right), Dot(point, Cross(right, normal))) / _surface.Meters;
            return new Vertex(point, normal, uv, _tint, Bone);
        }
    }

    /// <summary>A flat polygon that faces +z, with the whole picture fitted to its bounds.</summary>
    public void Panel(Vector2[] outline, float z = 0, bool hasBack = false, Vector3? litFrom = null)
    {
        var (low, high) = (outline.Aggregate(Vector2.Min), outline.Aggregate(Vector2.Max));
        var normal = litFrom ?? Vector3.UnitZ;
        var corners = Array.ConvertAll(outline, point => Placed(new Vector3(point, z), normal, Uv(point)));
        for (int i = 2; i < corners.Length; i++)
        {
            Add(corners[0], corners[i - 1], corners[i]);
            if (hasBack)
            {
                Add(corners[0], corners[i], corners[i - 1]);
            }
        }

        // It keeps off the picture's edge, where filtering would bring in the far side.
        Vector2 Uv(Vector2 point) =>
            (new Vector2(point.X - low.X, high.Y - point.Y) / (high - low) * 0.98f) + new Vector2(0.01f);
    }

    /// <summary>Changes every vertex that has been built.</summary>
    public void Revise(Func<Surface, Vertex, Vertex> change)
    {
        foreach (var (surface, vertices) in Parts)
        {
            for (int i = 0; i < vertices.Count; i++)
            {
                vertices[i] = change(surface, vertices[i]);
            }
        }
    }

    private static Vector3 NormalOf(Vector3[] points)
    {
        var sum = Vector3.Zero;
        for (int i = 2; i < points.Length; i++)
        {
            sum += Cross(points[i - 1] - points[0], points[i] - points[0]);
        }

        return Normalize(sum);
    }

    private Vertex Placed(Vector3 point, Vector3 normal, Vector2 uv) =>
        new(Transform(point, _place), Normalize(TransformDirection(normal, _place)), uv, _tint, Bone);

    private void Add(Vertex a, Vertex b, Vertex c)
    {
        if (Length(Cross(b.Position - a.Position, c.Position - a.Position)) > 1e-6f)
        {
            Parts.TryAdd(_surface, []);
            Parts[_surface].AddRange(a, b, c);
        }
    }

    /// <summary>Goes back to an earlier place when it is disposed.</summary>
    public readonly struct Placing(Sculpt sculpt, Matrix4x4 before) : IDisposable
    {
        public void Dispose() => sculpt._place = before;
    }
}
