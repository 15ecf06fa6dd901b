namespace RetroEngine;

/// <summary>True or false.</summary>
/// <param name="value">The value.</param>
public sealed class DataBool(bool value) : DataValue
{
    /// <summary>The value.</summary>
    public bool Value { get; } = value;

    internal override string Description => ToString();
}
