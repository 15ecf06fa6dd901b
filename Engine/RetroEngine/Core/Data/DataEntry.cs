namespace RetroEngine;

/// <summary>One key of a <see cref="DataTable"/> with its value.</summary>
/// <param name="Key">The key as it was written.</param>
/// <param name="Value">The value.</param>
public readonly record struct DataEntry(string Key, DataValue Value)
{
    /// <summary>Where the key was written.</summary>
    public SourceLocation Location { get; internal init; } = Value.Location;
}
