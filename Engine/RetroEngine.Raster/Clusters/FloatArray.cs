using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Packed vectors of one to four floats, read as four with 0, 0, 0, 1 for the missing ones.</summary>
internal readonly ref struct FloatArray(ReadOnlySpan<float> values, int size)
{
    private readonly ReadOnlySpan<float> _values = values;

    public bool IsEmpty => _values.IsEmpty;

    public bool HasW => !IsEmpty && size == 4;

    public int Count => IsEmpty ? 0 : _values.Length / size;

    public Vector4 this[int index]
    {
        [MethodImpl(Compile.Inline)]
        get => size switch
        {
            3 => new Vector4(new Vector3(_values.Slice(index * 3, 3)), 1),
            2 => new Vector4(new Vector2(_values.Slice(index * 2, 2)), 0, 1),
            4 => new Vector4(_values.Slice(index * 4, 4)),
            _ => new Vector4(_values[index], 0, 0, 1),
        };
    }

    /// <summary>How many of a number of vertices this array allows.</summary>
    public int Limit(int count) => IsEmpty ? count : Math.Min(count, Count);
}
