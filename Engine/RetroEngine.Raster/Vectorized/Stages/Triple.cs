using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>A vector's worth of three-part values: points, directions or colours.</summary>
internal unsafe struct Triple
{
    public Floats X;
    public Floats Y;
    public Floats Z;

    [MethodImpl(Compile.Inline)]
    public Triple(Floats x, Floats y, Floats z)
    {
        X = x;
        Y = y;
        Z = z;
    }

    /// <summary>Three floats in every lane.</summary>
    [MethodImpl(Compile.Inline)]
    public Triple(void* value)
    {
        X = Vector128.Create(((float*)value)[0]);
        Y = Vector128.Create(((float*)value)[1]);
        Z = Vector128.Create(((float*)value)[2]);
    }

    [MethodImpl(Compile.Inline)]
    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(Compile.Inline)]
    public static Triple operator -(Triple a, Triple b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(Compile.Inline)]
    public static Triple operator *(Triple a, Triple b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    [MethodImpl(Compile.Inline)]
    public static Triple operator *(Triple a, Floats scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

    [MethodImpl(Compile.Inline)]
    public static Floats Dot(Triple a, Triple b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    /// <summary>The dot product with three floats that lie a number of floats apart.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Floats Dot(void* first, int step = 1) => X * Vector128.Create(*(float*)first)
        + Y * Vector128.Create(((float*)first)[step]) + Z * Vector128.Create(((float*)first)[2 * step]);

    /// <summary>The length, kept above zero so that it is safe to divide by.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Floats Length() => Vector128.Sqrt(Lanes.Max(X * X + Y * Y + Z * Z, Vector128.Create(1e-36f)));

    [MethodImpl(Compile.Inline)]
    public readonly Triple Normalized() => this * (Floats.One / Length());

    /// <summary>Adds three floats, times a scale.</summary>
    [MethodImpl(Compile.Inline)]
    public void Add(Vector3* value, Floats scale)
    {
        X += scale * Vector128.Create(value->X);
        Y += scale * Vector128.Create(value->Y);
        Z += scale * Vector128.Create(value->Z);
    }
}
