using RetroEngine.Raster;

namespace RetroEngine;

/// <content>A node's place in the world, which is always up to date.</content>
public readonly partial record struct Node
{
    /// <summary>The matrix from its own space to the 3D world's.</summary>
    public Matrix4x4 GlobalMatrix3D => Tree.Transforms3D.Compute(Entity).Matrix;

    /// <summary>The matrix from its own space to the 2D world's.</summary>
    public Matrix3x2 GlobalMatrix2D => Tree.Transforms2D.Compute(Entity).Matrix;

    /// <summary>Where it is in the 3D world.</summary>
    public Vector3 GlobalPosition3D
    {
        get => GlobalMatrix3D.Translation;
        set => GetOrAdd<Transform3D>().Position =
            PortableMath.TryInvert(Tree.Transforms3D.Compute(Links.Parent).Matrix, out var inverse)
                ? PortableMath.Transform(value, inverse)
                : value;
    }

    /// <summary>Where it is in the 2D world.</summary>
    public Vector2 GlobalPosition2D
    {
        get => GlobalMatrix2D.Translation;
        set => GetOrAdd<Transform2D>().Position = Tree.Transforms2D.Compute(Links.Parent).Matrix.Inverse().Apply(value);
    }

    /// <summary>Where a point of its own space is in the 3D world.</summary>
    public Vector3 ToGlobal(Vector3 point) => PortableMath.Transform(point, GlobalMatrix3D);

    /// <summary>Where a point of its own space is in the 2D world.</summary>
    public Vector2 ToGlobal(Vector2 point) => GlobalMatrix2D.Apply(point);

    /// <summary>Call after teleporting it, so that it is not drawn on the way from its last place.</summary>
    public void ResetInterpolation()
    {
        Tree.Transforms3D.Teleport(Entity);
        Tree.Transforms2D.Teleport(Entity);
    }
}
