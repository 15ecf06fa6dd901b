using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// A mesh node with everything that decides how it is drawn, looked up once for all of a camera's passes.
/// </summary>
internal sealed class DrawItem
{
    // Fields, since these are large structs that are read in place.
    public Material Material;
    public Matrix4x4 Matrix;
    public LightChoice Lights;

    public Entity Entity { get; set; }

    /// <summary>Its triangles before any are subdivided for lighting.</summary>
    public MeshGeometry Coarse { get; set; } = null!;

    /// <summary>Its triangles as they are lit; null, and its lights not chosen, until it is first painted.</summary>
    public MeshGeometry? Fine { get; set; }

    /// <summary>What a built-in shape was made from; null for a mesh.</summary>
    public ShapeKey? Shape { get; set; }

    public Box3D Bounds { get; set; }

    public Billboard Billboard { get; set; }

    public Appearance Appearance { get; set; }

    /// <summary>How it blends, which is never <see cref="MaterialBlend.Auto"/>.</summary>
    public MaterialBlend Blend { get; set; }

    public Texture? Texture { get; set; }

    public Mirror Mirror { get; set; }

    public ShadowPlane ShadowPlane { get; set; }

    public Halo Halo { get; set; }

    /// <summary>The node whose halo it shares.</summary>
    public Entity HaloOwner { get; set; }

    /// <summary>The plane in front of which it is kept, and the colour of the cut.</summary>
    public (Vector4 Plane, Color Cap)? Section { get; set; }

    /// <summary>The child that carves it, if any.</summary>
    public Entity Cutter { get; set; }

    public bool IsCutter { get; set; }

    public bool IsTranslucent => Blend is MaterialBlend.Alpha or MaterialBlend.Additive or MaterialBlend.Multiply;

    /// <summary>Whether its back faces show, as they do inside a cut without a cap.</summary>
    public bool ShowsBothSides => Material.DoubleSided || Section is { Cap.A: 0 };

    public bool IsFlat => Vector3.Any(Coarse.Bounds.Size, 0);

    /// <summary>Its bounds, which for a billboard hold it whichever way it turns.</summary>
    public Box3D BoundsAnyWayRound => Matrices.WorldBounds(Coarse.Bounds, Billboard, Matrix);

    /// <summary>Its matrix when it is looked at from a way, which matters only to a billboard.</summary>
    public Matrix4x4 MatrixSeenFrom(Vector3 back, Vector3 up) => Matrices.Turned(Matrix, Billboard, back, up);

    /// <summary>Lets go of its assets.</summary>
    public void Release()
    {
        Material = default;
        Coarse = null!;
        Fine = null;
        Shape = null;
        Texture = null;
    }

    /// <summary>Whether it stands out in front of a plane, and does not merely lie in it or behind it.</summary>
    public bool RisesAbove(Vector4 plane)
    {
        var half = Coarse.Bounds.Size * 0.5f;
        var way = plane with { W = 0 };
        float reach = (Math.Abs(PortableMath.Dot(way, Matrix.X)) * half.X)
            + (Math.Abs(PortableMath.Dot(way, Matrix.Y)) * half.Y)
            + (Math.Abs(PortableMath.Dot(way, Matrix.Z)) * half.Z);
        float height = Matrices.Height(plane, Bounds.Center)
            + (Billboard == Billboard.Off ? reach : PortableMath.Length(Bounds.Size));
        return height > FlatSide.Tolerance(plane);
    }
}
