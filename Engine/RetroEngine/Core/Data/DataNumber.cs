using System.Globalization;

namespace RetroEngine;

/// <summary>A number, which remembers whether it was written as a whole one.</summary>
public sealed class DataNumber : DataValue
{
    /// <summary>Makes a whole number.</summary>
    public DataNumber(long value)
    {
        Value = value;
        Whole = value;
    }

    /// <summary>Makes a number that may have a fraction.</summary>
    public DataNumber(double value) => Value = value;

    /// <summary>The number.</summary>
    public double Value { get; }

    /// <summary>The exact value, if it was written as a whole number.</summary>
    public long? Whole { get; }

    internal override string Description => $"the number {this}";

    /// <summary>The shortest decimal that reads back as this float: 0.1f is written 0.1, and 2f is written 2.</summary>
    internal static DataNumber Of(float value)
    {
        if (Math.Abs(value) < 1e9f && value == (long)value)
        {
            return new DataNumber((long)value);
        }

        double shortest = double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return new DataNumber((float)shortest == value ? shortest : value);
    }
}
