namespace RetroEngine;

/// <content>The HSV and CMY colour models.</content>
public readonly partial record struct Color
{
    /// <summary>Makes a colour from a hue in degrees (0 red, 120 green, 240 blue) and the rest from 0 to 1.</summary>
    public static Color FromHsv(float hue, float saturation, float value, float alpha = 1)
    {
        float sixths = ((hue % 360) + 360) / 60;
        float Channel(int start)
        {
            float at = (start + sixths) % 6;
            return value - (value * saturation * Math.Clamp(Math.Min(at, 4 - at), 0, 1));
        }

        return new Color(Channel(5), Channel(3), Channel(1), alpha);
    }

    /// <summary>Makes a colour from amounts of cyan, magenta and yellow ink, from 0 to 1.</summary>
    public static Color FromCmy(float cyan, float magenta, float yellow, float alpha = 1) =>
        new(1 - cyan, 1 - magenta, 1 - yellow, alpha);

    /// <summary>The hue in degrees, which is 0 for a grey, and the saturation and value from 0 to 1.</summary>
    public (float Hue, float Saturation, float Value) ToHsv()
    {
        float value = Math.Max(R, Math.Max(G, B));
        float range = value - Math.Min(R, Math.Min(G, B));
        if (!(range > 0 && value > 0))
        {
            return (0, 0, value);
        }

        float sixths = value switch
        {
            _ when value == R => (G - B) / range,
            _ when value == G => ((B - R) / range) + 2,
            _ => ((R - G) / range) + 4,
        };
        return ((sixths + 6) % 6 * 60, range / value, value);
    }

    /// <summary>The amounts of cyan, magenta and yellow ink, from 0 to 1.</summary>
    public (float Cyan, float Magenta, float Yellow) ToCmy() => (1 - R, 1 - G, 1 - B);
}
