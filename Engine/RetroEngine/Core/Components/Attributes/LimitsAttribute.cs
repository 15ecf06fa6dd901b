namespace RetroEngine;

/// <summary>The range of a number field, or of each part of a vector. A content file outside it is a fault.</summary>
/// <param name="min">The least value.</param>
/// <param name="max">The greatest value.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class LimitsAttribute(double min, double max = double.PositiveInfinity) : Attribute
{
    /// <summary>The least value.</summary>
    public double Min { get; } = min;

    /// <summary>The greatest value.</summary>
    public double Max { get; } = max;
}
