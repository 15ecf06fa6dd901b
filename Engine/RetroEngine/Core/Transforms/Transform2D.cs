namespace RetroEngine;

/// <summary>A node's place in 2D, relative to its parent. In pixels and degrees, y down.</summary>
[Component(IsModifier = true)]
public struct Transform2D() : IWatched
{
    /// <summary>Where it is.</summary>
    public Vector2 Position;

    /// <summary>Degrees clockwise.</summary>
    public float Rotation;

    /// <summary>How much it is stretched along each of its own axes.</summary>
    public Vector2 Scale = Vector2.One;

    /// <summary>The matrix from its own space to its parent's.</summary>
    public readonly Matrix3x2 Matrix
    {
        get
        {
            var (sin, cos) = Angles.SinCos(Rotation);
            return new Matrix3x2(cos * Scale.X, sin * Scale.X, -sin * Scale.Y, cos * Scale.Y, Position.X, Position.Y);
        }
    }
}
