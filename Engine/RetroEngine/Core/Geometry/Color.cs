using System.Globalization;

namespace RetroEngine;

/// <summary>A colour with channels from 0 to 1. Content files write it as "#RGB", "#RRGGBB" or "#RRGGBBAA".</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity.</param>
public readonly partial record struct Color(float R, float G, float B, float A = 1)
{
    /// <summary>Opaque white.</summary>
    public static Color White => new(1, 1, 1);

    /// <summary>Opaque black.</summary>
    public static Color Black => new(0, 0, 0);

    /// <summary>No colour at all.</summary>
    public static Color Transparent => new(0, 0, 0, 0);

    /// <summary>Multiplies channel by channel, as a tint does.</summary>
    public static Color operator *(Color a, Color b) => new(a.R * b.R, a.G * b.G, a.B * b.B, a.A * b.A);

    /// <summary>Makes a colour from channels of 0 to 255.</summary>
    public static Color FromBytes(byte r, byte g, byte b, byte a = 255) => new(r / 255f, g / 255f, b / 255f, a / 255f);

    /// <summary>
    /// Reads "#RGB", "#RGBA", "#RRGGBB" or "#RRGGBBAA", and throws <see cref="FormatException"/> otherwise.
    /// </summary>
    public static Color Parse(string text) =>
        TryParse(text, out var color) ? color : throw new FormatException($"'{text}' is not a colour such as #ff8000");

    /// <summary>Reads "#RGB", "#RGBA", "#RRGGBB" or "#RRGGBBAA", and tells whether the text is one of these.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Color color)
    {
        color = default;
        if (text.Trim() is not ['#', .. { Length: 3 or 4 or 6 or 8 } digits]
            || !uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint bits))
        {
            return false;
        }

        int width = digits.Length <= 4 ? 4 : 8;
        int channels = digits.Length * 4 / width;
        uint full = (1u << width) - 1;
        float Channel(int index) =>
            index < channels ? ((bits >> (width * (channels - 1 - index))) & full) * (255 / full) / 255f : 1;
        color = new Color(Channel(0), Channel(1), Channel(2), Channel(3));
        return true;
    }

    /// <summary>The colour part of the way from one to another.</summary>
    public static Color Lerp(Color from, Color to, float amount) => new(
        from.R + ((to.R - from.R) * amount),
        from.G + ((to.G - from.G) * amount),
        from.B + ((to.B - from.B) * amount),
        from.A + ((to.A - from.A) * amount));

    /// <summary>The channels as a vector.</summary>
    public Vector4 ToVector4() => new(R, G, B, A);

    /// <summary>The colour as "#rrggbb", or "#rrggbbaa" if it is not opaque.</summary>
    public override string ToString() =>
        $"#{ToByte(R):x2}{ToByte(G):x2}{ToByte(B):x2}{(ToByte(A) == 255 ? "" : $"{ToByte(A):x2}")}";

    internal static byte ToByte(float channel) => (byte)((Math.Clamp(channel, 0, 1) * 255) + 0.5f);
}
