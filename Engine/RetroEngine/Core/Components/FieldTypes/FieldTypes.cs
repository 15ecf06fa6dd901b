using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>The types that a component's fields may have, as the source generator names them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FieldTypes
{
    /// <summary>True or false.</summary>
    public static FieldType<bool> ForBoolean { get; } = new BoolFieldType();

    /// <summary>A whole number.</summary>
    public static FieldType<int> ForInt32 { get; } = new IntFieldType();

    /// <summary>A number.</summary>
    public static FieldType<float> ForSingle { get; } = new FloatFieldType();

    /// <summary>Text.</summary>
    public static FieldType<string?> ForString { get; } = new TextFieldType();

    /// <summary>[x, y].</summary>
    public static FieldType<Vector2> ForVector2 { get; } =
        new VectorFieldType<Vector2, float>(FieldKind.Vector2, "[x, y]");

    /// <summary>[x, y] in whole numbers.</summary>
    public static FieldType<Vector2I> ForVector2I { get; } =
        new VectorFieldType<Vector2I, int>(FieldKind.Vector2I, "[x, y]");

    /// <summary>[x, y, z].</summary>
    public static FieldType<Vector3> ForVector3 { get; } =
        new VectorFieldType<Vector3, float>(FieldKind.Vector3, "[x, y, z]");

    /// <summary>[x, y, z, w].</summary>
    public static FieldType<Vector4> ForVector4 { get; } =
        new VectorFieldType<Vector4, float>(FieldKind.Vector4, "[x, y, z, w]");

    /// <summary>[x, y, width, height].</summary>
    public static FieldType<Rect> ForRect { get; } =
        new VectorFieldType<Rect, float>(FieldKind.Rect, "[x, y, width, height]");

    /// <summary>A colour.</summary>
    public static FieldType<Color> ForColor { get; } = new ColorFieldType();

    /// <summary>A path to a node.</summary>
    public static FieldType<NodePath> ForNodePath { get; } = new NodePathFieldType();

    /// <summary>Any plain value.</summary>
    public static FieldType<DataValue?> ForDataValue { get; } = new DataFieldType<DataValue>();

    /// <summary>A table of plain values, which overrides change key by key.</summary>
    public static FieldType<DataTable?> ForDataTable { get; } = new DataFieldType<DataTable>();

    /// <summary>One of an enum's members.</summary>
    public static FieldType<T> ForEnum<T>()
        where T : struct, Enum => EnumFieldType<T>.Instance;

    /// <summary>A file.</summary>
    public static FieldType<Asset<T>?> ForAsset<T>()
        where T : class => new AssetFieldType<T>();

    /// <summary>A list.</summary>
    public static FieldType<T[]?> ForArray<T>(FieldType<T> item) => new ListFieldType<T>(item);

    /// <summary>A struct with fields of its own.</summary>
    public static FieldType<T> ForStruct<T>(StructDescription<T> description)
        where T : struct => new StructFieldType<T>(description);
}
