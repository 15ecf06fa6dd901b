namespace RetroEngine.Editor;

/// <summary>A fault to list, with the node that it belongs to if that is known.</summary>
internal sealed record Problem(Fault Fault, string? Node = null)
{
    /// <summary>Its place as the values of the node's own entry give theirs.</summary>
    public SourceLocation InEntry { get; init; }

    /// <summary>What would mend it, if the editor knows.</summary>
    public Remedy? Remedy { get; init; }
}
