using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The arguments of one call, which the parser has checked against its signature.</summary>
internal readonly struct CallArguments(TraceArgument[] all, int first)
{
    public double Number(int index) => all[first + index].Number;

    public float Float(int index) => (float)Number(index);

    public int Int(int index) => (int)(long)Number(index);

    public Gl Name(int index) => (Gl)Int(index);

    public float[] List(int index) => (float[])all[first + index].Values!;

    public int[] Indices(int index) => (int[])all[first + index].Values!;

    public byte[] Bytes(int index) => (byte[])all[first + index].Values!;

    public PixelRect Area(int index)
    {
        TraceFaults.Require(Int(index + 2) >= 0 && Int(index + 3) >= 0, "a width or height is negative");
        return new PixelRect(Int(index), Int(index + 1), Int(index + 2), Int(index + 3));
    }

    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<float> List(int index, int length)
    {
        float[] list = List(index);
        return list.Length >= length ? list.AsSpan(0, length) : throw TooShort(list, length);
    }

    public float Scalar(int index) => List(index, 1)[0];

    public Gl ScalarName(int index) => (Gl)(uint)Scalar(index);

    [MethodImpl(Compile.Inline)]
    public Vector4 Vector(int index) => new(List(index, 4));

    [MethodImpl(Compile.Inline)]
    public Matrix4x4 Matrix(int index)
    {
        // OpenGL's columns, for column vectors, are the rows of the same matrix for row vectors.
        var list = List(index, 16);
        return Matrix4x4.Create(
            new Vector4(list),
            new Vector4(list[4..]),
            new Vector4(list[8..]),
            new Vector4(list[12..]));
    }

    private static ArgumentException TooShort(float[] list, int length) =>
        new($"the list needs {length} numbers but has {list.Length}");
}
