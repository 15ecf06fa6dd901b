using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Everything that decides the triangles of a built-in shape.</summary>
/// <param name="Shape">The kind.</param>
/// <param name="Size">The bounding box that it is built at.</param>
/// <param name="Segments">The steps round a curve.</param>
/// <param name="Profile">The points of a revolution.</param>
/// <param name="Points">The control points of patches.</param>
internal readonly record struct ShapeKey(
    MeshShape Shape, Vector3 Size, int Segments, Vector2[]? Profile, Vector3[]? Points)
{
    private const float MinSize = 1e-4f;
    private const float MaxSize = 1e7f;

    /// <summary>How many pieces its flat parts are cut into along each axis.</summary>
    public Vector3 Cells { get; init; } = Vector3.One;

    /// <summary>Whether its texture coordinates are in metres.</summary>
    public bool HasWorldUv { get; init; }

    private bool HasPoints => Shape is MeshShape.Revolution or MeshShape.Patch;

    public static ShapeKey Of(in Mesh3D mesh) => new(
        mesh.Shape,
        SizeOf(mesh),
        Math.Clamp(mesh.Segments, Mesh3D.MinSegments, Mesh3D.MaxSegments),
        mesh.Shape == MeshShape.Revolution ? mesh.Profile : null,
        mesh.Shape == MeshShape.Patch ? mesh.Points : null);

    /// <summary>A size that can be divided by. Flat shapes are 1 thick, so that their matrices have inverses.</summary>
    public static Vector3 SizeOf(in Mesh3D mesh)
    {
        var size = Vector3.Min(Vector3.MaxNumber(Vector3.Abs(mesh.Size), new Vector3(MinSize)), new Vector3(MaxSize));
        return mesh.Shape switch
        {
            MeshShape.Plane => size with { Y = 1 },
            MeshShape.Quad => size with { Z = 1 },
            _ => size,
        };
    }

    public static Box3D BoundsOf(in Mesh3D mesh)
    {
        var half = SizeOf(mesh) * mesh.Shape switch
        {
            MeshShape.Plane => new Vector3(0.5f, 0, 0.5f),
            MeshShape.Quad => new Vector3(0.5f, 0.5f, 0),
            _ => new Vector3(0.5f),
        };
        return new Box3D(-half, half);
    }

    /// <summary>The key of triangles that many sizes can share by scaling.</summary>
    public ShapeKey Shared() => this with
    {
        Size = Shape is MeshShape.Capsule or MeshShape.Torus
            ? new Vector3(1, Round(Size.Y / Math.Min(Size.X, Size.Z)), 1)
            : Vector3.One,
    };

    /// <summary>The key of triangles that are mapped in metres, on a node with a scale.</summary>
    public ShapeKey InMeters(Vector3 scale) => this with
    {
        Size = new Vector3(Round(Size.X * scale.X), Round(Size.Y * scale.Y), Round(Size.Z * scale.Z)),
        HasWorldUv = true,
    };

    public bool Equals(ShapeKey other) => Shape == other.Shape
        && Size == other.Size
        && Segments == other.Segments
        && Cells == other.Cells
        && HasWorldUv == other.HasWorldUv
        && (!HasPoints || HasSamePoints(other));

    // Each mesh in view is looked up in each frame, and a sum with odd weights is cheaper than HashCode.Combine.
    public override int GetHashCode()
    {
        var mixed = (Size * 1021) + (Cells * 7.3f);
        int hash = BitConverter.SingleToInt32Bits(mixed.X + (mixed.Y * 3.7f) + (mixed.Z * 11.3f))
            ^ (((int)Shape * 131) + (Segments * 8191));
        return HasPoints ? hash ^ HashOfPoints() : hash;
    }

    // In steps, so that a size that is animated does not make a new mesh for every frame.
    private static float Round(float length) =>
        float.MinNumber(float.MaxNumber(MathF.Round(length * 100), 1) / 100, MaxSize);

    private bool HasSamePoints(in ShapeKey other) =>
        Profile.AsSpan().SequenceEqual(other.Profile) && Points.AsSpan().SequenceEqual(other.Points);

    private int HashOfPoints()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Profile.AsSpan()));
        hash.AddBytes(MemoryMarshal.AsBytes(Points.AsSpan()));
        return hash.ToHashCode();
    }
}
