namespace RetroEngine.Lua;

/// <summary>C's <c>pow</c>, with the same bits on every CPU.</summary>
/// <remarks>It works in wide numbers, so that a result which a double can hold, such as 10^15, is exact.</remarks>
internal static class DoublePower
{
    // Beyond this, the exponential is zero or infinite.
    private const double MaxExponent = 800;

    // The last terms of the two series, and the last of those that are large enough to need wide numbers.
    private const int LastLogPower = 31;
    private const int LastWideLogPower = 7;
    private const int LastExpPower = 18;
    private const int LastWideExpPower = 4;

    private static readonly WideNumber Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);

    private static readonly WideNumber[] Reciprocals =
        [0, .. Enumerable.Range(1, LastLogPower).Select(n => new WideNumber(1) / n)];

    public static double Of(double value, double power)
    {
        if (power == 0 || value == 1)
        {
            return 1;
        }

        bool hasNoRealResult = value < 0 && double.IsFinite(value) && power != Math.Floor(power);
        if (double.IsNaN(value) || double.IsNaN(power) || hasNoRealResult)
        {
            return double.NaN;
        }

        double magnitude = OfPositive(Math.Abs(value), power);
        return double.IsNegative(value) && double.IsOddInteger(power) ? -magnitude : magnitude;
    }

    private static double OfPositive(double value, double power)
    {
        // Lua's operator squares by multiplying, so this must too.
        if (value == 1 || power == 2)
        {
            return value * value;
        }

        if (power == 0.5)
        {
            return Math.Sqrt(value);
        }

        if (value != 0 && double.IsFinite(value))
        {
            var logarithm = Log(value);
            if (Math.Abs(logarithm.High * power) < MaxExponent)
            {
                return Exp(logarithm * power);
            }
        }

        bool grows = (value > 1) == (power > 0);
        return grows ? double.PositiveInfinity : 0;
    }

    // ln m = 2 (s + s^3/3 + s^5/5 ...), where s = (m - 1) / (m + 1).
    private static WideNumber Log(double value)
    {
        var (mantissa, twos) = DoubleMath.Split(value);
        var s = new WideNumber(mantissa - 1) / (new WideNumber(mantissa) + 1);
        var square = s * s;
        double tail = 0;
        for (int n = LastLogPower; n > LastWideLogPower; n -= 2)
        {
            tail = Reciprocals[n].High + square.High * tail;
        }

        WideNumber sum = tail;
        for (int n = LastWideLogPower; n >= 1; n -= 2)
        {
            sum = Reciprocals[n] + square * sum;
        }

        return Ln2 * twos + s * sum * 2;
    }

    // e^x = 1 + x (1 + x/2 (1 + x/3 ...)), after whole powers of two are taken out.
    private static double Exp(WideNumber power)
    {
        double twos = Math.Round(power.High / Ln2.High);
        var x = power + Ln2 * -twos;
        double tail = 1;
        for (int n = LastExpPower; n > LastWideExpPower; n--)
        {
            tail = 1 + x.High * Reciprocals[n].High * tail;
        }

        WideNumber sum = tail;
        for (int n = LastWideExpPower; n >= 1; n--)
        {
            sum = 1 + x * Reciprocals[n] * sum;
        }

        return Math.ScaleB(sum.High, (int)twos);
    }
}
