using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>How one type of field is read, written and compared.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FieldType
{
    private protected FieldType(FieldKind kind, int lanes) => (Kind, Lanes) = (kind, lanes);

    internal FieldKind Kind { get; }

    /// <summary>How many numbers make up a value: 3 for a Vector3, 1 for a bool or an enum, 0 for text.</summary>
    internal int Lanes { get; }

    /// <summary>The names of an enum's members.</summary>
    internal virtual IReadOnlyList<string> Choices => [];

    /// <summary>The type of a list's items.</summary>
    internal virtual FieldType? Item => null;

    /// <summary>The fields of a struct.</summary>
    internal virtual IReadOnlyList<Field> Fields => [];

    /// <summary>What an asset field loads.</summary>
    internal virtual Type? AssetType => null;

    /// <summary>Whether a value holds an array or table, which each node needs its own copy of.</summary>
    internal virtual bool NeedsCopy => false;

    internal virtual Field? FindField(string name) => null;
}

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
