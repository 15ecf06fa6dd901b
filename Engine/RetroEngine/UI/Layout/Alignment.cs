namespace RetroEngine;

/// <summary>Where things sit along a row or column that has room to spare.</summary>
public enum Alignment
{
    /// <summary>At the left or top.</summary>
    Begin,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right or bottom.</summary>
    End,
}
