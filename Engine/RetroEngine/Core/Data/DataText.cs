namespace RetroEngine;

/// <summary>A piece of text.</summary>
/// <param name="value">The text.</param>
public sealed class DataText(string value) : DataValue
{
    private const int MaxQuoted = 40;

    /// <summary>The text.</summary>
    public string Value { get; } = value ?? throw new ArgumentNullException(nameof(value));

    internal override string Description =>
        $"the text {TomlWriter.Quote(Value.Length <= MaxQuoted ? Value : Value[..MaxQuoted] + "...")}";
}
