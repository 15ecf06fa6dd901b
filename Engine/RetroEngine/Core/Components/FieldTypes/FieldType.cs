using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>How one type of field is read, written and compared.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FieldType
{
    private protected FieldType(FieldKind kind, int lanes)
    {
        Kind = kind;
        Lanes = lanes;
    }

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
