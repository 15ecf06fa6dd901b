namespace RetroEngine.Assets;

/// <summary>Says why some text is not a number.</summary>
internal static class NumberText
{
    public static string Complaint(string name, ReadOnlySpan<char> text)
    {
        string advice = text.Contains(',') ? "; write a decimal point, not a decimal comma" : "";
        return $"'{name}' needs a number, not '{text[..Math.Min(text.Length, 40)]}'{advice}";
    }
}
