namespace RetroEngine;

/// <summary>What happens when a clip or a path comes to its end.</summary>
public enum LoopMode
{
    /// <summary>It stops there.</summary>
    Once,

    /// <summary>It starts again.</summary>
    Repeat,

    /// <summary>It runs back to the start, and so on.</summary>
    PingPong,
}
