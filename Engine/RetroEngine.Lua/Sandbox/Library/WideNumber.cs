namespace RetroEngine.Lua;

/// <summary>A number of about 100 bits, as a double and what rounding it left over (Dekker's method).</summary>
internal readonly record struct WideNumber(double High, double Low = 0)
{
    // 2^27 + 1, which cuts a double into two halves whose products are exact.
    private const double Splitter = 134_217_729;

    public static implicit operator WideNumber(double value) => new(value);

    public static WideNumber operator +(WideNumber a, WideNumber b)
    {
        double sum = a.High + b.High;
        double partOfB = sum - a.High;
        double lost = (a.High - (sum - partOfB)) + (b.High - partOfB);
        return Normalized(sum, lost + (a.Low + b.Low));
    }

    public static WideNumber operator *(WideNumber a, WideNumber b)
    {
        var (aHigh, aLow) = Halves(a.High);
        var (bHigh, bLow) = Halves(b.High);
        double product = a.High * b.High;
        double lost = (aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh + aLow * bLow;
        return Normalized(product, lost + (a.High * b.Low + a.Low * b.High));
    }

    public static WideNumber operator /(WideNumber a, WideNumber b)
    {
        double quotient = a.High / b.High;
        var remainder = a + b * -quotient;
        return Normalized(quotient, remainder.High / b.High);
    }

    private static WideNumber Normalized(double large, double small)
    {
        double high = large + small;
        return new WideNumber(high, small - (high - large));
    }

    private static (double High, double Low) Halves(double value)
    {
        double scaled = Splitter * value;
        double high = scaled - (scaled - value);
        return (high, value - high);
    }
}
