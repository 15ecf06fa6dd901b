using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Four words from each of a vector's worth of vertices or texels, with one vector for each word.</summary>
internal unsafe struct Group
{
    public Floats X;
    public Floats Y;
    public Floats Z;
    public Floats W;

    [MethodImpl(Compile.Inline)]
    public Group(Floats x, Floats y, Floats z, Floats w)
    {
        X = x;
        Y = y;
        Z = z;
        W = w;
    }

    [MethodImpl(Compile.Inline)]
    public Group(Vector4* value)
    {
        X = Vector128.Create(value->X);
        Y = Vector128.Create(value->Y);
        Z = Vector128.Create(value->Z);
        W = Vector128.Create(value->W);
    }

    /// <summary>Reads the groups at multiples of 8 bytes from a start.</summary>
    [MethodImpl(Compile.Inline)]
    public static Group Load(void* start, uint* indices) => Transpose(
        Lanes.LoadGroups((ulong*)start, indices), Lanes.LoadGroups((ulong*)start, indices + 1),
        Lanes.LoadGroups((ulong*)start, indices + 2), Lanes.LoadGroups((ulong*)start, indices + 3));

    /// <summary>Reads the groups at an offset from each of some addresses.</summary>
    [MethodImpl(Compile.Inline)]
    public static Group Load(ulong* addresses, uint offset) => Transpose(
        Lanes.LoadGroups(addresses, offset), Lanes.LoadGroups(addresses + 1, offset),
        Lanes.LoadGroups(addresses + 2, offset), Lanes.LoadGroups(addresses + 3, offset));

    /// <summary>Reads one group from each of a run of input vertices.</summary>
    [MethodImpl(Compile.Inline)]
    public static Group Load(Vector4* first) => Transpose(
        Lanes.LoadGroups(first), Lanes.LoadGroups(first + 4),
        Lanes.LoadGroups(first + 8), Lanes.LoadGroups(first + 12));

    [MethodImpl(Compile.Inline)]
    public readonly void Store(byte* first, nint step)
    {
        var groups = Transpose(X, Y, Z, W);
        Lanes.StoreGroups(groups.X, first, step);
        Lanes.StoreGroups(groups.Y, first + step, step);
        Lanes.StoreGroups(groups.Z, first + 2 * step, step);
        Lanes.StoreGroups(groups.W, first + 3 * step, step);
    }

    /// <summary>The dot product with four floats that lie a number of floats apart.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Floats Dot(float* first, int step) =>
        X * Vector128.Create(*first)
        + Y * Vector128.Create(first[step])
        + Z * Vector128.Create(first[2 * step])
        + W * Vector128.Create(first[3 * step]);

    /// <summary>One component of the product with a matrix.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly Floats Times(Matrix4x4* matrix, int column) => Dot((float*)matrix + column, 4);

    [MethodImpl(Compile.Inline)]
    private static Group Transpose(Floats a, Floats b, Floats c, Floats d)
    {
        var lowAC = Lanes.ZipLow(a, c);
        var lowBD = Lanes.ZipLow(b, d);
        var highAC = Lanes.ZipHigh(a, c);
        var highBD = Lanes.ZipHigh(b, d);
        return new Group(
            Lanes.ZipLow(lowAC, lowBD), Lanes.ZipHigh(lowAC, lowBD),
            Lanes.ZipLow(highAC, highBD), Lanes.ZipHigh(highAC, highBD));
    }
}
