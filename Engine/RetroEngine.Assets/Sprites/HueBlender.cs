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

    /// <summary>
    /// Where channels tie, Aseprite can pick one for two roles and leave another as it was; so does this.
    /// </summary>
    private static void SetSaturation(Span<double> color, double saturation)
    {
        (double red, double green, double blue) = (color[0], color[1], color[2]);
        int low = red < Math.Min(green, blue) ? 0 : green < blue ? 1 : 2;
        int high = red > Math.Max(green, blue) ? 0 : green > blue ? 1 : 2;
        int middle = (red > green) == (green > blue) ? 1 : (red > green ? red > blue : blue > red) ? 2 : 0;
        bool gray = color[high] <= color[low];
        color[middle] = gray ? 0 : (color[middle] - color[low]) * saturation / (color[high] - color[low]);
        color[high] = gray ? 0 : saturation;
        color[low] = 0;
    }

    private static void SetLuminosity(Span<double> color, double luminosity)
    {
        double change = luminosity - Luminosity(color);
        foreach (ref double channel in color)
        {
            channel += change;
        }

        (double level, double low, double high) = (Luminosity(color), Lowest(color), Highest(color));
        foreach (ref double channel in color)
        {
            channel = low < 0 ? level + ((channel - level) * level / (level - low)) : channel;
            channel = high > 1 ? level + ((channel - level) * (1 - level) / (high - level)) : channel;
        }
    }
}
