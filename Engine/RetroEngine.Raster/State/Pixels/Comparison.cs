namespace RetroEngine.Raster;

/// <summary>How a new value must compare with a stored or reference value to pass.</summary>
public enum Comparison
{
    /// <summary>Nothing passes.</summary>
    Never,

    /// <summary>The new value is less.</summary>
    Less,

    /// <summary>The values are equal.</summary>
    Equal,

    /// <summary>The new value is less or equal.</summary>
    LessOrEqual,

    /// <summary>The new value is greater.</summary>
    Greater,

    /// <summary>The values differ.</summary>
    NotEqual,

    /// <summary>The new value is greater or equal.</summary>
    GreaterOrEqual,

    /// <summary>Everything passes.</summary>
    Always,
}
