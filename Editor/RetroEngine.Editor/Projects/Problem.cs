namespace RetroEngine.Editor;

/// <summary>A fault to list, with the node that it belongs to if that is known.</summary>
internal sealed record Problem(Fault Fault, string? Node = null);
