namespace RetroEngine.Raster;

/// <summary>An operation on the accumulation buffer.</summary>
public enum AccumulateOperation
{
    /// <summary>Adds the picture times the value.</summary>
    Accumulate,

    /// <summary>Stores the picture times the value.</summary>
    Load,

    /// <summary>Writes the buffer times the value to the picture.</summary>
    Return,

    /// <summary>Multiplies the buffer by the value.</summary>
    Multiply,

    /// <summary>Adds the value to the buffer.</summary>
    Add,
}
