namespace RetroEngine.Assets;

/// <summary>The blend modes that mix whole colours: hue, saturation, colour and luminosity.</summary>
internal static class HueBlender
{
    public static Rgba Mix(AsepriteBlend mode, Rgba below, Rgba above)
    {
        Span<double> under = [below.R / 255.0, below.G / 255.0, below.B / 255.0];
        Span<double> over = [above.R / 255.0, above.G / 255.0, above.B / 255.0];
        double luminosity = Luminosity(mode == AsepriteBlend.Luminosity ? over : under);
        var result = mode is AsepriteBlend.Hue or AsepriteBlend.Color ? over : under;
        if (mode is AsepriteBlend.Hue or AsepriteBlend.Saturation)
        {
            var giver = mode == AsepriteBlend.Hue ? under : over;
            SetSaturation(result, Highest(giver) - Lowest(giver));
        }

        SetLuminosity(result, luminosity);
        return new Rgba((byte)(int)(result[0] * 255), (byte)(int)(result[1] * 255), (byte)(int)(result[2] * 255));
    }

    private static double Luminosity(Span<double> color) => (0.3 * color[0]) + (0.59 * color[1]) + (0.11 * color[2]);

    private static double Lowest(Span<double> color) => Math.Min(color[0], Math.Min(color[1], color[2]));

    private static double Highest(Span<double> color) => Math.Max(color[0], Math.Max(color[1], color[2]));

    /// <summary>Where channels tie, Aseprite can pick one for two roles and leave another out; so does this.</summary>
    private static (int Low, int Middle, int High) Rank(double red, double green, double blue)
    {
        const int Red = 0;
        const int Green = 1;
        const int Blue = 2;
        int lowerOfRest = green < blue ? Green : Blue;
        int higherOfRest = green > blue ? Green : Blue;
        int middle = (red > green, green > blue) switch
        {
            (true, true) or (false, false) => Green,
            (true, false) => red > blue ? Blue : Red,
            (false, true) => blue > red ? Blue : Red,
        };
        int low = red < Math.Min(green, blue) ? Red : lowerOfRest;
        int high = red > Math.Max(green, blue) ? Red : higherOfRest;
        return (low, middle, high);
    }

    private static void SetSaturation(Span<double> color, double saturation)
    {
        (int low, int middle, int high) = Rank(color[0], color[1], color[2]);
        bool isGray = color[high] <= color[low];
        color[middle] = isGray ? 0 : (color[middle] - color[low]) * saturation / (color[high] - color[low]);
        color[high] = isGray ? 0 : saturation;
        color[low] = 0;
    }

    private static void SetLuminosity(Span<double> color, double luminosity)
    {
        double change = luminosity - Luminosity(color);
        foreach (ref double channel in color)
        {
            channel += change;
        }

        double level = Luminosity(color);
        double low = Lowest(color);
        double high = Highest(color);
        foreach (ref double channel in color)
        {
            channel = low < 0 ? level + ((channel - level) * level / (level - low)) : channel;
            channel = high > 1 ? level + ((channel - level) * (1 - level) / (high - level)) : channel;
        }
    }
}
