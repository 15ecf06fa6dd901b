using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Copies accessors into arrays, once each, and counts all that a model makes against its limit.</summary>
internal sealed class GltfAccessors(string path)
{
    private readonly Dictionary<(Accessor, Type, bool), Array> _read = [];
    private readonly Budget _numbers = new("numbers in the meshes and animations", ContentLimits.ModelNumbers);

    public Vector2[] Vector2s(Accessor? accessor) => Read(accessor, source => source.AsVector2Array());

    public Vector3[] Vector3s(Accessor? accessor) => Read(accessor, source => source.AsVector3Array());

    public Vector4[] Vector4s(Accessor? accessor) => Read(accessor, source => source.AsVector4Array());

    public Vector4[] Colors(Accessor? accessor) =>
        Read(accessor, source => source.AsColorArray().Select(Srgb.FromLinear), converted: true);

    public float[] Scalars(Accessor? accessor) => Read(accessor, source => source.AsScalarArray());

    public Matrix4x4[] Matrices(Accessor? accessor) => Read(accessor, source => source.AsMatrix4x4Array());

    /// <summary>The numbers of an accessor of any width, one after another.</summary>
    public float[] Flat(Accessor accessor) => accessor.Dimensions switch
    {
        DimensionType.VEC3 => Flatten(Vector3s(accessor)),
        DimensionType.VEC4 => Flatten(Vector4s(accessor)),
        _ => Scalars(accessor),
    };

    /// <summary>Counts numbers that are about to be made from those in the file.</summary>
    public void Spend(long numbers) => _numbers.Spend(path, numbers);

    public ContentException Fault(string message) => new(path, $"{message}; export the model again");

    private float[] Flatten<T>(T[] values)
        where T : struct
    {
        var numbers = MemoryMarshal.Cast<T, float>(values.AsSpan());
        Spend(numbers.Length);
        return numbers.ToArray();
    }

    private T[] Read<T>(Accessor? accessor, Func<Accessor, IEnumerable<T>> open, bool converted = false)
        where T : struct
    {
        if (accessor is null)
        {
            return [];
        }

        if (_read.TryGetValue((accessor, typeof(T), converted), out var known))
        {
            return (T[])known;
        }

        Spend((long)accessor.Count * Unsafe.SizeOf<T>() / sizeof(float));
        T[] values = [.. open(accessor).Take(accessor.Count)];
        if (values.Length != accessor.Count)
        {
            throw Fault($"accessor {accessor.LogicalIndex} runs past the end of its buffer");
        }

        // Exporters write NaN for the normals of degenerate faces.
        foreach (ref float number in MemoryMarshal.Cast<T, float>(values.AsSpan()))
        {
            number = float.IsFinite(number) ? number : 0;
        }

        _read[(accessor, typeof(T), converted)] = values;
        return values;
    }
}
