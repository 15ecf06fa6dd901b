using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>Reads numbers in the same way in every locale, and says why some text is not one.</summary>
internal static class NumberText
{
    public const string CommaAdvice = "write a decimal point, not a decimal comma";

    private const int MaxQuoted = 40;

    /// <summary>The finite number that the text spells, or null.</summary>
    public static float? Finite(ReadOnlySpan<char> text)
    {
        bool isNumber = float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out float number);
        return isNumber && float.IsFinite(number) ? number : null;
    }

    public static string Complaint(string name, ReadOnlySpan<char> text)
    {
        string advice = text.Contains(',') ? $"; {CommaAdvice}" : "";
        return $"'{name}' needs a number, not '{text[..Math.Min(text.Length, MaxQuoted)]}'{advice}";
    }
}
