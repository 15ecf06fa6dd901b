namespace RetroEngine;

/// <summary>Declares a signal of a component, for the editor and the reference.</summary>
/// <param name="signal">The signal's name, in snake_case.</param>
/// <param name="summary">When it is emitted, and with what.</param>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class EmitsAttribute(string signal, string summary) : Attribute
{
    /// <summary>The signal's name.</summary>
    public string Signal { get; } = signal;

    /// <summary>When it is emitted, and with what.</summary>
    public string Summary { get; } = summary;
}
