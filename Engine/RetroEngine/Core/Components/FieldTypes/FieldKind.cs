namespace RetroEngine;

/// <summary>
/// The kinds of value that a field can hold, by which the inspector, scripts and the schema treat it.
/// </summary>
internal enum FieldKind
{
    Bool,
    Int,
    Float,
    Text,
    Enum,
    Vector2,
    Vector2I,
    Vector3,
    Vector4,
    Rect,
    Color,
    Asset,
    NodePath,
    List,
    Struct,

    /// <summary>Any plain value, or a table of them.</summary>
    Data,
}
