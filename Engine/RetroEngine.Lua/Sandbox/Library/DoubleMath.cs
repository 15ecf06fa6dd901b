namespace RetroEngine.Lua;

/// <summary>
/// Elementary functions to double precision, from + - * / and square roots, so every CPU gives the same bits.
/// </summary>
/// <remarks>The renderer's PortableMath stops at float precision, which scripts would notice.</remarks>
internal static class DoubleMath
{
    // Each constant is split so that a whole number times its leading part is exact.
    private const double HalfPiHigh = 1.5707963267341256;
    private const double HalfPiMiddle = 6.077100506303966e-11;
    private const double HalfPiLow = 2.0222662487959506e-21;
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double Ln2 = 0.6931471805599453;

    // Beyond these, the split constant is no longer exact, and the exponential is zero or infinite.
    private const double MaxExactAngle = 1e9;
    private const double MaxExponent = 800;

    public static double Sin(double angle) => SinCos(angle).Sin;

    public static double Cos(double angle) => SinCos(angle).Cos;

    public static double Tan(double angle) => Sin(angle) / Cos(angle);

    public static double Asin(double sine) => Atan2(sine, Math.Sqrt((1 - sine) * (1 + sine)));

    public static double Acos(double cosine) => Atan2(Math.Sqrt((1 - cosine) * (1 + cosine)), cosine);

    public static (double Sin, double Cos) SinCos(double angle)
    {
        if (!double.IsFinite(angle))
        {
            return (double.NaN, double.NaN);
        }

        angle = Math.Abs(angle) > MaxExactAngle ? angle % Math.Tau : angle;
        double quarters = Math.Round(angle * (2 / Math.PI));
        double x = angle - quarters * HalfPiHigh - quarters * HalfPiMiddle - quarters * HalfPiLow;
        double square = x * x;
        double sinTail = 0;
        double cosTail = 0;
        for (int n = 18; n >= 2; n -= 2)
        {
            sinTail = square / (n * (n + 1)) * (1 - sinTail);
            cosTail = square / (n * (n - 1)) * (1 - cosTail);
        }

        double sin = x - x * sinTail;
        double cos = 1 - cosTail;
        return ((long)quarters & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    public static double Atan2(double y, double x)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
        {
            return double.NaN;
        }

        double low = Math.Min(Math.Abs(x), Math.Abs(y));
        double high = Math.Max(Math.Abs(x), Math.Abs(y));
        double tangent = low == high ? Math.Sign(high) : low / high;
        double angle = tangent > 0.5
            ? Math.PI / 4 + OddSeries((tangent - 1) / (tangent + 1), -1)
            : OddSeries(tangent, -1);
        angle = Math.Abs(y) > Math.Abs(x) ? Math.PI / 2 - angle : angle;
        angle = double.IsNegative(x) ? Math.PI - angle : angle;
        return double.IsNegative(y) ? -angle : angle;
    }

    public static double Exp(double power)
    {
        if (double.IsNaN(power))
        {
            return double.NaN;
        }

        power = Math.Clamp(power, -MaxExponent, MaxExponent);
        double twos = Math.Round(power / Ln2);
        double x = power - twos * Ln2High - twos * Ln2Low;
        double tail = 0;
        for (int n = 15; n >= 2; n--)
        {
            tail = x / n * (1 + tail);
        }

        return Math.ScaleB(1 + (x + x * tail), (int)twos);
    }

    public static double Log(double value)
    {
        if (!(value > 0))
        {
            return value == 0 ? double.NegativeInfinity : double.NaN;
        }

        if (double.IsInfinity(value))
        {
            return value;
        }

        var (mantissa, twos) = Split(value);
        return twos * Ln2High + (twos * Ln2Low + 2 * OddSeries((mantissa - 1) / (mantissa + 1), 1));
    }

    /// <summary>The logarithm in any base, exact for whole powers of the base.</summary>
    public static double Log(double value, double radix)
    {
        double result = Log(value) / Log(radix);
        double whole = Math.Round(result);
        return double.IsFinite(whole) && DoublePower.Of(radix, whole) == value ? whole : result;
    }

    /// <summary>A positive number as a mantissa within a factor of √2 of 1, and a power of two.</summary>
    public static (double Mantissa, int Twos) Split(double value)
    {
        int twos = Math.ILogB(value);
        twos += Math.ScaleB(value, -twos) > Math.Sqrt(2) ? 1 : 0;
        return (Math.ScaleB(value, -twos), twos);
    }

    // x + s x^3/3 + x^5/5 + s x^7/7 ...: the arc tangent for s = -1, and the hyperbolic one for s = 1.
    private static double OddSeries(double x, int sign)
    {
        double square = sign * x * x;
        double tail = 0;

        // The series ends where its terms fall under the last bit: for logarithms, or for x up to a half.
        int lastPower = Math.Abs(x) < 0.18 ? 23 : 53;
        for (int n = lastPower; n >= 3; n -= 2)
        {
            tail = square * (1.0 / n + tail);
        }

        return x + x * tail;
    }
}
