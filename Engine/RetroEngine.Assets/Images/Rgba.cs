using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>One pixel as it lies in an <see cref="Image"/>.</summary>
internal readonly record struct Rgba(byte R, byte G, byte B, byte A = 255)
{
    public static Rgba White => new(255, 255, 255);

    public static Rgba Black => new(0, 0, 0);

    public Vector4 ToVector() => new Vector4(R, G, B, A) / 255;

    /// <summary>Reads RRGGBB or AARRGGBB, with or without a '#', as map editors write them.</summary>
    public static Rgba? ParseArgb(string? text)
    {
        var digits = text.AsSpan().Trim().TrimStart('#');
        if (digits.Length is not (6 or 8)
            || !uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint value))
        {
            return null;
        }

        byte alpha = digits.Length == 8 ? (byte)(value >> 24) : byte.MaxValue;
        return new Rgba((byte)(value >> 16), (byte)(value >> 8), (byte)value, alpha);
    }
}
