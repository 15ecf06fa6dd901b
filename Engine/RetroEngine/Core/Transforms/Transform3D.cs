using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A node's place in 3D, relative to its parent. Right-handed, y up, in metres and degrees.</summary>
[Component(IsModifier = true)]
public struct Transform3D() : IWatched
{
    /// <summary>Where it is.</summary>
    public Vector3 Position;

    /// <summary>Degrees about x (pitch), y (yaw) and z (roll). Roll is applied first, then pitch, then yaw.</summary>
    public Vector3 Rotation;

    /// <summary>How much it is stretched along each of its own axes.</summary>
    public Vector3 Scale = Vector3.One;

    /// <summary>The rotation as a quaternion.</summary>
    public Quaternion Orientation
    {
        readonly get => PortableMath.FromMatrix(Turn);
        set => Rotation = AnglesOf(PortableMath.ToMatrix(value));
    }

    /// <summary>The way it faces, its own -z, in its parent's space.</summary>
    public readonly Vector3 Forward => -Turn.Z.AsVector3();

    /// <summary>Its own +x, in its parent's space.</summary>
    public readonly Vector3 Right => Turn.X.AsVector3();

    /// <summary>Its own +y, in its parent's space.</summary>
    public readonly Vector3 Up => Turn.Y.AsVector3();

    /// <summary>The matrix from its own space to its parent's.</summary>
    public readonly Matrix4x4 Matrix
    {
        get
        {
            var (sx, cx) = Angles.SinCos(Rotation.X);
            var (sy, cy) = Angles.SinCos(Rotation.Y);
            var (sz, cz) = Angles.SinCos(Rotation.Z);
            return Matrix4x4.Create(
                new Vector4((cy * cz) + (sy * sx * sz), cx * sz, (cy * sx * sz) - (sy * cz), 0) * Scale.X,
                new Vector4((sy * sx * cz) - (cy * sz), cx * cz, (sy * sz) + (cy * sx * cz), 0) * Scale.Y,
                new Vector4(sy * cx, -sx, cy * cx, 0) * Scale.Z,
                new Vector4(Position, 1));
        }
    }

    private readonly Matrix4x4 Turn => new Transform3D { Rotation = Rotation }.Matrix;

    /// <summary>The transform nearest to a matrix; any shear is lost.</summary>
    public static Transform3D FromMatrix(in Matrix4x4 matrix)
    {
        var x = matrix.X.AsVector3();
        var y = matrix.Y.AsVector3();
        var z = matrix.Z.AsVector3();
        float handedness = PortableMath.Dot(PortableMath.Cross(x, y), z) < 0 ? -1 : 1;
        var turn = Matrix4x4.Create(
            PortableMath.Normalize(x * handedness).AsVector4(),
            PortableMath.Normalize(y).AsVector4(),
            PortableMath.Normalize(z).AsVector4(),
            Vector4.UnitW);
        return new Transform3D
        {
            Position = matrix.Translation,
            Rotation = AnglesOf(turn),
            Scale = new Vector3(PortableMath.Length(x) * handedness, PortableMath.Length(y), PortableMath.Length(z)),
        };
    }

    /// <summary>Turns it, upright, to face a point of its parent's space.</summary>
    public void LookAt(Vector3 target)
    {
        var way = target - Position;
        if (way != Vector3.Zero)
        {
            Rotation = new Vector3(
                Angles.Of(way.Y, PortableMath.Length(new Vector2(way.X, way.Z))), Angles.Of(-way.X, -way.Z), 0);
        }
    }

    private static Vector3 AnglesOf(in Matrix4x4 turn)
    {
        float level = PortableMath.Length(new Vector2(turn.M31, turn.M33));
        float pitch = Angles.Of(-turn.M32, level);

        // Looking straight up or down, yaw and roll turn about one axis, so all of the turn is called yaw.
        return level > 1e-4f
            ? new Vector3(pitch, Angles.Of(turn.M31, turn.M33), Angles.Of(turn.M12, turn.M22))
            : new Vector3(pitch, Angles.Of(-turn.M13, turn.M11), 0);
    }
}
