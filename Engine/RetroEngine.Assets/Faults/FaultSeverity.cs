namespace RetroEngine.Assets;

/// <summary>Whether a fault stops content from loading.</summary>
public enum FaultSeverity
{
    /// <summary>The content cannot be used.</summary>
    Error,

    /// <summary>The content loads, but should be mended.</summary>
    Warning,
}
