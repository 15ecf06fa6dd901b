namespace RetroEngine.Raster;

/// <summary>The channels of a colour.</summary>
[Flags]
public enum ColorChannels
{
    /// <summary>No channel.</summary>
    None = 0,

    /// <summary>Red.</summary>
    Red = 1,

    /// <summary>Green.</summary>
    Green = 2,

    /// <summary>Blue.</summary>
    Blue = 4,

    /// <summary>Alpha.</summary>
    Alpha = 8,

    /// <summary>All but alpha.</summary>
    Rgb = Red | Green | Blue,

    /// <summary>All four.</summary>
    All = Rgb | Alpha,
}
