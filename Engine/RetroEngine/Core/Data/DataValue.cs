namespace RetroEngine;

/// <summary>A plain value as content files, saves and scripts hold it, with the place where it was written.</summary>
public abstract class DataValue
{
    private protected DataValue()
    {
    }

    /// <summary>Where the value was written; empty for a value made in code.</summary>
    public SourceLocation Location { get; internal set; } = new("");

    /// <summary>What the value is, for messages: "a list", "the text 'abc'".</summary>
    internal abstract string Description { get; }

    /// <summary>Wraps true or false.</summary>
    public static implicit operator DataValue(bool value) => new DataBool(value);

    /// <summary>Wraps a whole number.</summary>
    public static implicit operator DataValue(long value) => new DataNumber(value);

    /// <summary>Wraps a number.</summary>
    public static implicit operator DataValue(double value) => new DataNumber(value);

    /// <summary>Wraps text.</summary>
    public static implicit operator DataValue(string value) => new DataText(value);

    /// <summary>The value as true or false; anything else is a <see cref="ContentException"/>.</summary>
    public bool AsBool() => this is DataBool flag ? flag.Value : throw Mismatch("true or false");

    /// <summary>The value as a finite number; anything else is a <see cref="ContentException"/>.</summary>
    public float AsFloat() =>
        this is DataNumber number && float.IsFinite((float)number.Value)
            ? (float)number.Value
            : throw NotANumber("a number");

    /// <summary>The value as a whole number; anything else is a <see cref="ContentException"/>.</summary>
    public int AsInt() =>
        this is DataNumber number && number.Value == (int)number.Value
            ? (int)number.Value
            : throw NotANumber("a whole number");

    /// <summary>The value as text; anything else is a <see cref="ContentException"/>.</summary>
    public string AsText() => this is DataText text ? text.Value : throw Mismatch("text in quotes");

    /// <summary>The value as a list; anything else is a <see cref="ContentException"/>.</summary>
    public DataList AsList() => this as DataList ?? throw Mismatch("a list such as [1, 2]");

    /// <summary>The value as a table; anything else is a <see cref="ContentException"/>.</summary>
    public DataTable AsTable() => this as DataTable ?? throw Mismatch("a table such as { name = value }");

    /// <summary>
    /// The enum member that the text names, in any letter case; anything else is a <see cref="ContentException"/>.
    /// </summary>
    public T AsEnum<T>()
        where T : struct, Enum => EnumFieldType<T>.Instance.Parse(this);

    /// <summary>An exception that points at this value.</summary>
    public ContentException Fault(string message) => new(new Fault(Location, message));

    /// <summary>The value as TOML, on one line.</summary>
    public sealed override string ToString() => TomlWriter.Inline(this);

    /// <summary>A copy that shares no list or table with this value.</summary>
    internal virtual DataValue Copy() => this;

    internal ContentException Mismatch(string expected, string hint = "") =>
        Fault($"expected {expected}, found {Description}{hint}");

    private ContentException NotANumber(string expected) => Mismatch(expected, this switch
    {
        DataText { Value: var text } when text.Contains(',', StringComparison.Ordinal) => TomlHints.DecimalComma,
        DataText { Value: [>= '0' and <= '9' or '-', ..] } => "; write numbers without quotes",
        _ => "",
    });
}
