using RetroEngine.Generated;

namespace RetroEngine.Editor;

/// <summary>What a value may be, which decides the control that edits it.</summary>
internal sealed record FieldShape(FieldKind Kind)
{
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The engine's description, which has the items of a list and the fields of a struct.</summary>
    public FieldType? Type { get; init; }

    public Type? AssetType { get; init; }

    public FieldShape Item
    {
        get => field ?? Of(Type!.Item!);
        init;
    }

    public int Lanes => Kind switch
    {
        FieldKind.Vector2 or FieldKind.Vector2I => 2,
        FieldKind.Vector3 => 3,
        FieldKind.Vector4 or FieldKind.Rect => 4,
        _ => 0,
    };

    /// <summary>The value of a new item in a list of these.</summary>
    public DataValue Blank => Kind switch
    {
        FieldKind.Bool => false,
        FieldKind.Int or FieldKind.Float => 0,
        FieldKind.Enum => Choices[0],
        FieldKind.Color => Color.White.ToString(),
        FieldKind.List => new DataList(),
        FieldKind.Struct => new DataTable(),
        _ => Lanes > 0 ? TomlValues.Numbers(new float[Lanes]) : "",
    };

    public static FieldShape Of(FieldType type) =>
        new(type.Kind) { Type = type, Choices = type.Choices, AssetType = type.AssetType };

    /// <summary>The colour that a value spells, in digits or as three or four numbers; or null.</summary>
    public static Color? ColorOf(DataValue? value)
    {
        if (value is DataText text)
        {
            return Color.TryParse(text.Value, out var color) ? color : null;
        }

        return (value.Floats(3) ?? value.Floats(4)) switch
        {
            [var red, var green, var blue] => new Color(red, green, blue, 1),
            [var red, var green, var blue, var alpha] => new Color(red, green, blue, alpha),
            _ => null,
        };
    }

    public static FieldShape Of(Field field) => Of(field.Type) with { Min = field.Min, Max = field.Max };

    /// <summary>Whether the kind's control can show a value. One that it cannot is edited as TOML.</summary>
    public bool Fits(DataValue? value) => Kind switch
    {
        FieldKind.Bool => value is DataBool,
        FieldKind.Int or FieldKind.Float => value is DataNumber,
        FieldKind.Color => ColorOf(value) is not null,
        FieldKind.List => value is DataList,
        FieldKind.Struct => value is DataTable,
        FieldKind.Data => false,
        _ => Lanes > 0 ? value.Floats(Lanes) is not null : value is DataText,
    };
}
