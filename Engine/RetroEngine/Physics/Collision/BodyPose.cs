namespace RetroEngine;

/// <summary>A position and a rotation. Scale is built into hulls, so that distances stay true.</summary>
internal readonly record struct BodyPose(Double3 Position, Quaternion Rotation)
{
    public BodyPose(Double3 position)
        : this(position, Quaternion.Identity)
    {
    }

    public Double3 Rotate(Double3 direction) => Rotate(direction, Rotation.W);

    public Double3 Unrotate(Double3 direction) => Rotate(direction, -Rotation.W);

    public Double3 ToWorld(Double3 point) => Rotate(point) + Position;

    public Double3 ToLocal(Double3 point) => Unrotate(point - Position);

    public BodyPose Moved(Double3 offset) => new(Position + offset, Rotation);

    private Double3 Rotate(Double3 vector, double w)
    {
        if (Rotation is { X: 0, Y: 0, Z: 0 })
        {
            return vector;
        }

        var axis = new Double3(Rotation.X, Rotation.Y, Rotation.Z);
        var twice = axis.Cross(vector) * 2;
        return vector + twice * w + axis.Cross(twice);
    }
}
