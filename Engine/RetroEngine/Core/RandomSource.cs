namespace RetroEngine;

/// <summary>Seeded random numbers (SplitMix64) that are the same on every machine and in every version.</summary>
/// <param name="seed">What the sequence starts from.</param>
public sealed class RandomSource(long seed)
{
    /// <summary>The place in the sequence. Store it, and set it again, to carry on from there.</summary>
    public long State { get; set; } = seed;

    /// <summary>64 random bits.</summary>
    public ulong NextBits()
    {
        State += unchecked((long)0x9E3779B97F4A7C15);
        ulong bits = (ulong)State;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public float NextFloat() => (NextBits() >> 40) / (float)(1 << 24);

    /// <summary>A number between two others.</summary>
    public float NextFloat(float min, float max) => min + ((max - min) * NextFloat());

    /// <summary>A whole number from 0 up to, but not including, the count.</summary>
    public int NextInt(int count) => NextInt(0, count);

    /// <summary>A whole number from the min up to, but not including, the end.</summary>
    public int NextInt(int min, int end)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(end, min);
        return (int)(min + (long)Math.BigMul(NextBits(), (ulong)((long)end - min), out _));
    }

    /// <summary>True with the given probability.</summary>
    public bool Chance(float probability) => NextFloat() < probability;
}
