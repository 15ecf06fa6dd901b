using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Matrices and planes for drawing. A plane is four coefficients that are positive on its front.</summary>
internal static class Matrices
{
    public static Vector3 ScaleOf(in Matrix4x4 matrix) =>
        new(PortableMath.Length(matrix.X), PortableMath.Length(matrix.Y), PortableMath.Length(matrix.Z));

    /// <summary>Negative if the matrix turns things inside out, and zero if it flattens them.</summary>
    public static float Handedness(in Matrix4x4 matrix) =>
        PortableMath.Dot(PortableMath.Cross(matrix.X.AsVector3(), matrix.Y.AsVector3()), matrix.Z.AsVector3());

    /// <summary>
    /// Gives an axis that is scaled to nothing a hair's width, so that normals can still be worked out.
    /// </summary>
    public static Matrix4x4 Unflattened(in Matrix4x4 matrix)
    {
        var (x, y, z) = (matrix.X, matrix.Y, matrix.Z);
        return Matrix4x4.Create(Axis(x, y, z), Axis(y, z, x), Axis(z, x, y), matrix.W);

        static Vector4 Axis(Vector4 axis, Vector4 next, Vector4 last) => axis != Vector4.Zero
            ? axis
            : PortableMath.Normalize(PortableMath.Cross(next.AsVector3(), last.AsVector3())).AsVector4() * 1e-4f;
    }

    public static float Height(Vector4 plane, Vector3 point) => PortableMath.Dot(plane, new Vector4(point, 1));

    /// <summary>A plane after a matrix that only turns, reflects and moves.</summary>
    public static Vector4 MovePlane(Vector4 plane, in Matrix4x4 rigid)
    {
        var normal = PortableMath.TransformDirection(plane.AsVector3(), rigid);
        return new Vector4(normal, plane.W - PortableMath.Dot(normal, rigid.Translation));
    }

    public static Matrix4x4 Reflection(Vector4 plane) => Cast(plane, (plane with { W = 0 }) * 2);

    /// <summary>
    /// Flattens things on to a plane, away from a light: a place if its W is 1, or a direction if it is 0.
    /// </summary>
    public static Matrix4x4 Shadow(Vector4 plane, Vector4 light) => Cast(plane, light / PortableMath.Dot(plane, light));

    /// <summary>A mesh's matrix when it is looked at from a way, which matters only to a billboard.</summary>
    public static Matrix4x4 Turned(in Matrix4x4 matrix, Billboard billboard, Vector3 back, Vector3 up) =>
        billboard switch
        {
            Billboard.Full => Facing(matrix, back, up),
            Billboard.Upright => Facing(matrix, back, Vector3.UnitY),
            _ => matrix,
        };

    /// <summary>The box in the world round a mesh, which holds a billboard whichever way it turns.</summary>
    public static Box3D WorldBounds(in Box3D local, Billboard billboard, in Matrix4x4 matrix)
    {
        if (billboard == Billboard.Off)
        {
            return local.Transformed(matrix);
        }

        var farthest = Vector3.Max(Vector3.Abs(local.Min), Vector3.Abs(local.Max)) * ScaleOf(matrix);
        var reach = new Vector3(PortableMath.Length(farthest));
        return new Box3D(matrix.Translation - reach, matrix.Translation + reach);
    }

    /// <summary>Turns a matrix so that its +z points along a way, keeping its place and scale.</summary>
    private static Matrix4x4 Facing(in Matrix4x4 matrix, Vector3 back, Vector3 up)
    {
        var right = PortableMath.Normalize(PortableMath.Cross(up, back));
        right = right == Vector3.Zero ? Vector3.UnitX : right;
        var scale = ScaleOf(matrix);
        return Matrix4x4.Create(
            right.AsVector4() * (Handedness(matrix) < 0 ? -scale.X : scale.X),
            up.AsVector4() * scale.Y,
            PortableMath.Cross(right, up).AsVector4() * scale.Z,
            matrix.W);
    }

    /// <summary>Moves each point back along a way, by its height above a plane.</summary>
    private static Matrix4x4 Cast(Vector4 plane, Vector4 way) => Matrix4x4.Create(
        Vector4.UnitX - (way * plane.X),
        Vector4.UnitY - (way * plane.Y),
        Vector4.UnitZ - (way * plane.Z),
        Vector4.UnitW - (way * plane.W));
}
