using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>How fields of type <typeparamref name="T"/> are read, written and compared.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FieldType<T> : FieldType
{
    private protected FieldType(FieldKind kind, int lanes = 0)
        : base(kind, lanes)
    {
    }

    /// <summary>Reads a value over the current one, which it never changes in place.</summary>
    internal abstract T Read(DataValue value, in T current, ReadContext context);

    internal abstract DataValue Write(in T value);

    internal virtual double GetLane(in T value, int lane) => throw NotNumeric();

    internal virtual void SetLane(ref T value, int lane, double number) => throw NotNumeric();

    internal virtual T Copy(in T value) => value;

    internal virtual bool AreEqual(in T a, in T b) => EqualityComparer<T>.Default.Equals(a, b);

    internal virtual void Hash(in T value, ref StateHasher hasher)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            hasher.Add(GetLane(value, lane));
        }
    }

    private InvalidOperationException NotNumeric() => new($"a field of kind {Kind} is not made of numbers");
}
