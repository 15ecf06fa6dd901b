namespace RetroEngine;

/// <summary>A 2D node's place in the world after the last two ticks. Every node with a Transform2D has one.</summary>
internal struct GlobalTransform2D : IGlobalTransform<GlobalTransform2D, Transform2D>
{
    public Matrix3x2 Matrix;
    public Matrix3x2 Previous;

    public static GlobalTransform2D Origin => new() { Matrix = Matrix3x2.Identity, Previous = Matrix3x2.Identity };

    public bool IsVisible { get; set; }

    public bool HasMoved { get; set; }

    public bool Glides { get; set; }

    /// <summary>Where to draw it, part of the way from the tick before the last to the last.</summary>
    public readonly Matrix3x2 At(float alpha)
    {
        if (!HasMoved || !Glides || alpha >= 1)
        {
            return Matrix;
        }

        return Matrix3x2.Create(
            Previous.X + ((Matrix.X - Previous.X) * alpha),
            Previous.Y + ((Matrix.Y - Previous.Y) * alpha),
            Previous.Z + ((Matrix.Z - Previous.Z) * alpha));
    }

    public void Place(in Transform2D local, in GlobalTransform2D parent) => Matrix = local.Matrix.Then(parent.Matrix);

    public void Settle() => Previous = Matrix;
}
