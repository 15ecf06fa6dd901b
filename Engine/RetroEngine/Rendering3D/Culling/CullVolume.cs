namespace RetroEngine;

/// <summary>The space inside up to eight planes, against which boxes are tested four planes at a time.</summary>
internal readonly struct CullVolume
{
    public const int PlaneCount = 8;

    /// <summary>A plane that everything is inside.</summary>
    public static readonly Vector4 Everywhere = Vector4.UnitW;

    // Each row holds one coefficient of four planes.
    private readonly Matrix4x4 _sides;
    private readonly Matrix4x4 _ends;

    /// <param name="toClip">The matrix from the world to clip space.</param>
    /// <param name="window">The left, bottom, right and top of what counts, from -1 to 1.</param>
    /// <param name="first">Another plane.</param>
    /// <param name="second">And another.</param>
    public CullVolume(in Matrix4x4 toClip, Vector4 window, Vector4 first, Vector4 second)
    {
        var columns = Matrix4x4.Transpose(toClip);
        var (x, y, z, w) = (columns.X, columns.Y, columns.Z, columns.W);
        _sides = Matrix4x4.Transpose(
            Matrix4x4.Create(x - (w * window.X), y - (w * window.Y), (w * window.Z) - x, (w * window.W) - y));
        _ends = Matrix4x4.Transpose(Matrix4x4.Create(w + z, w - z, first, second));
    }

    /// <summary>The four sides, the near and far planes, and then the two others.</summary>
    public Vector4 this[int plane] => Matrix4x4.Transpose(plane < 4 ? _sides : _ends).GetRow(plane % 4);

    /// <summary>Whether any of a box may be inside. A box with a NaN in it is not.</summary>
    public bool Touches(in Box3D box)
    {
        var center = box.Center;
        var half = box.Size * 0.5f;
        return Touches(_sides, center, half) && Touches(_ends, center, half);
    }

    private static bool Touches(in Matrix4x4 planes, Vector3 center, Vector3 half)
    {
        var distance = (planes.X * center.X) + (planes.Y * center.Y) + (planes.Z * center.Z) + planes.W;
        var reach =
            (Vector4.Abs(planes.X) * half.X) + (Vector4.Abs(planes.Y) * half.Y) + (Vector4.Abs(planes.Z) * half.Z);
        return Vector4.GreaterThanOrEqualAll(distance + reach, Vector4.Zero);
    }
}
