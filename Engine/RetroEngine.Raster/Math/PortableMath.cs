namespace RetroEngine.Raster;

/// <summary>Mathematics that gives the same bits on every CPU, because it uses only + - * / and square roots.</summary>
public static partial class PortableMath
{
    private const double Ln2 = 0.6931471805599453;
    private const double RootOfTwo = 1.4142135623730951;

    /// <summary>Converts degrees to radians.</summary>
    public static float Radians(float degrees) => (float)(degrees * (Math.PI / 180));

    /// <summary>Converts radians to degrees.</summary>
    public static float Degrees(float radians) => (float)(radians * (180 / Math.PI));

    /// <summary>The sine of an angle in radians.</summary>
    public static float Sin(float radians) => SinCos(radians).Sin;

    /// <summary>The cosine of an angle in radians.</summary>
    public static float Cos(float radians) => SinCos(radians).Cos;

    /// <summary>The sine and cosine of an angle in radians.</summary>
    public static (float Sin, float Cos) SinCos(float radians)
    {
        var (sin, cos) = SinCosOfQuarters(radians * (2 / Math.PI));
        return ((float)sin, (float)cos);
    }

    /// <summary>The sine and cosine of an angle in degrees, exact at multiples of 90.</summary>
    internal static (float Sin, float Cos) SinCosDegrees(float degrees)
    {
        var (sin, cos) = SinCosOfQuarters(degrees / 90.0);
        return ((float)sin, (float)cos);
    }

    /// <summary>The tangent of an angle in radians.</summary>
    public static float Tan(float radians)
    {
        var (sin, cos) = SinCosOfQuarters(radians * (2 / Math.PI));
        return (float)(sin / cos);
    }

    /// <summary>The angle in radians whose sine is the value, which is first clamped to -1..1.</summary>
    public static float Asin(float value)
    {
        double sin = Math.Clamp(value, -1, 1);
        return (float)Angle(sin, Math.Sqrt(1 - sin * sin));
    }

    /// <summary>The angle in radians whose cosine is the value, which is first clamped to -1..1.</summary>
    public static float Acos(float value)
    {
        double cos = Math.Clamp(value, -1, 1);
        return (float)Angle(Math.Sqrt(1 - cos * cos), cos);
    }

    /// <summary>The angle in radians, from -pi to pi, between the x axis and the point (x, y).</summary>
    public static float Atan2(float y, float x) => (float)Angle(y, x);

    /// <summary>Raises e to a power.</summary>
    public static float Exp(float power) => (float)Exponential(power);

    /// <summary>The natural logarithm.</summary>
    public static float Log(float value) => (float)Logarithm(value);

    /// <summary>Raises a value to a power; a negative value needs a whole power.</summary>
    public static float Pow(float value, float power)
    {
        if (power == 0 || value == 1)
        {
            return 1;
        }

        if (value < 0 && MathF.Floor(power) != power)
        {
            return float.NaN;
        }

        float size = (float)Exponential(power * Logarithm(MathF.Abs(value)));
        return value < 0 && float.IsOddInteger(power) ? -size : size;
    }

    /// <summary>Blends from one number to another, giving exactly each of them at 0 and 1.</summary>
    public static float Lerp(float from, float to, float amount) => from * (1 - amount) + to * amount;

    /// <summary>Moves a number towards another by at most a step; a negative step moves it away.</summary>
    /// <remarks>The last step is a sum too, so it may end a rounding error off the target.</remarks>
    public static float MoveToward(float from, float to, float step)
    {
        float gap = to - from;
        if (MathF.Abs(gap) > step)
        {
            return gap < 0 ? from - step : from + step;
        }

        return from + gap;
    }

    private static (double Sin, double Cos) SinCosOfQuarters(double quarters)
    {
        if (!double.IsFinite(quarters))
        {
            return (double.NaN, double.NaN);
        }

        double whole = Math.Round(quarters);
        double x = (quarters - whole) * (Math.PI / 2);
        double s = x * x;
        double sin = x * (1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362880
            + s * (-1.0 / 39916800))))));
        double cos = 1 + s * (-0.5 + s * (1.0 / 24 + s * (-1.0 / 720 + s * (1.0 / 40320 + s * (-1.0 / 3628800
            + s * (1.0 / 479001600))))));

        // Subtracting from 0 keeps a zero positive, which negating would not.
        return (int)(whole - 4 * Math.Floor(whole / 4)) switch
        {
            0 => (sin, cos),
            1 => (cos, 0 - sin),
            2 => (0 - sin, -cos),
            _ => (-cos, sin),
        };
    }

    private static double Angle(double y, double x)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
        {
            return double.NaN;
        }

        double low = Math.Min(Math.Abs(x), Math.Abs(y));
        double high = Math.Max(Math.Abs(x), Math.Abs(y));
        double tangent = low / high;
        if (low == high)
        {
            // Both may be zero or infinite, which do not divide.
            tangent = high == 0 ? 0 : 1;
        }

        // Halving the angle twice makes the series converge in a few terms.
        tangent /= 1 + Math.Sqrt(1 + tangent * tangent);
        tangent /= 1 + Math.Sqrt(1 + tangent * tangent);
        double s = tangent * tangent;
        double angle = 4 * tangent * (1 + s * (-1.0 / 3 + s * (1.0 / 5 + s * (-1.0 / 7 + s * (1.0 / 9
            + s * (-1.0 / 11 + s * (1.0 / 13)))))));
        angle = Math.Abs(y) > Math.Abs(x) ? Math.PI / 2 - angle : angle;
        angle = x < 0 ? Math.PI - angle : angle;
        return double.IsNegative(y) ? -angle : angle;
    }

    private static double PowerOfTwo(long power) => BitConverter.Int64BitsToDouble((power + 1023) << 52);

    private static double Exponential(double power)
    {
        if (double.IsNaN(power))
        {
            return double.NaN;
        }

        power = Math.Clamp(power, -200, 200);
        double twos = Math.Round(power / Ln2);
        double x = power - twos * Ln2;
        double sum = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720
            + x * (1.0 / 5040 + x * (1.0 / 40320 + x * (1.0 / 362880)))))))));
        return sum * PowerOfTwo((long)twos);
    }

    private static double Logarithm(double value)
    {
        switch (value)
        {
            case 0:
                return double.NegativeInfinity;
            case double.PositiveInfinity:
                return value;
            case not > 0:
                return double.NaN;
        }

        // The value is split into a power of two and a mantissa near 1, for which the series converges quickly.
        long twos = (BitConverter.DoubleToInt64Bits(value * RootOfTwo) >> 52) - 1023;
        double mantissa = value * PowerOfTwo(-twos);
        double x = (mantissa - 1) / (mantissa + 1);
        double s = x * x;
        return twos * Ln2 + 2 * x * (1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9
            + s * (1.0 / 11 + s * (1.0 / 13)))))));
    }
}
