using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A 3D node's place in the world after the last two ticks. Every node with a Transform3D has one.</summary>
internal struct GlobalTransform3D : IGlobalTransform<GlobalTransform3D, Transform3D>
{
    public Matrix4x4 Matrix;
    public Matrix4x4 Previous;

    public static GlobalTransform3D Origin => new() { Matrix = Matrix4x4.Identity, Previous = Matrix4x4.Identity };

    public bool IsVisible { get; set; }

    public bool HasMoved { get; set; }

    public bool Glides { get; set; }

    /// <summary>Where to draw it, part of the way from the tick before the last to the last.</summary>
    public readonly Matrix4x4 At(float alpha)
    {
        if (!HasMoved || !Glides || alpha >= 1)
        {
            return Matrix;
        }

        return Matrix4x4.Create(
            PortableMath.Lerp(Previous.X, Matrix.X, alpha),
            PortableMath.Lerp(Previous.Y, Matrix.Y, alpha),
            PortableMath.Lerp(Previous.Z, Matrix.Z, alpha),
            PortableMath.Lerp(Previous.W, Matrix.W, alpha));
    }

    public void Place(in Transform3D local, in GlobalTransform3D parent) =>
        Matrix = PortableMath.Multiply(local.Matrix, parent.Matrix);

    public void Settle() => Previous = Matrix;
}
