namespace RetroEngine;

/// <summary>What a <see cref="Variant"/> holds.</summary>
public enum VariantKind
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>True or false.</summary>
    Bool,

    /// <summary>A number.</summary>
    Number,

    /// <summary>Text.</summary>
    Text,

    /// <summary>A node.</summary>
    Node,

    /// <summary>A 2D vector.</summary>
    Vector2,

    /// <summary>A 3D vector.</summary>
    Vector3,
}

/// <summary>One argument of a signal. Reading it as another kind gives that kind's default.</summary>
public readonly record struct Variant
{
    /// <summary>What it holds.</summary>
    public VariantKind Kind { get; private init; }

    /// <summary>The value, if it is true or false.</summary>
    public bool Bool { get; private init; }

    /// <summary>The value, if it is a number.</summary>
    public double Number { get; private init; }

    /// <summary>The value, if it is text.</summary>
    public string? Text { get; private init; }

    /// <summary>The value, if it is a node.</summary>
    public Node Node { get; private init; }

    /// <summary>The value, if it is a vector; a 2D one has a z of 0.</summary>
    public Vector3 Vector { get; private init; }

    /// <summary>Wraps true or false.</summary>
    public static implicit operator Variant(bool value) => new() { Kind = VariantKind.Bool, Bool = value };

    /// <summary>Wraps a number.</summary>
    public static implicit operator Variant(double value) => new() { Kind = VariantKind.Number, Number = value };

    /// <summary>Wraps text.</summary>
    public static implicit operator Variant(string? value) =>
        value is null ? default(Variant) : new() { Kind = VariantKind.Text, Text = value };

    /// <summary>Wraps a node.</summary>
    public static implicit operator Variant(Node value) => new() { Kind = VariantKind.Node, Node = value };

    /// <summary>Wraps a 2D vector.</summary>
    public static implicit operator Variant(Vector2 value) =>
        new() { Kind = VariantKind.Vector2, Vector = new Vector3(value, 0) };

    /// <summary>Wraps a 3D vector.</summary>
    public static implicit operator Variant(Vector3 value) => new() { Kind = VariantKind.Vector3, Vector = value };

    internal static Variant From(DataValue? value) => value switch
    {
        DataBool flag => flag.Value,
        DataNumber number => number.Value,
        DataText text => text.Value,
        DataList and [DataNumber x, DataNumber y] => new Vector2((float)x.Value, (float)y.Value),
        DataList and [DataNumber x, DataNumber y, DataNumber z] =>
            new Vector3((float)x.Value, (float)y.Value, (float)z.Value),
        _ => default(Variant),
    };
}
