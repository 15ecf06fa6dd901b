using System.Globalization;

namespace RetroEngine.Editor;

/// <summary>Works out what is typed into a box for a number.</summary>
internal static class Arithmetic
{
    private const int MaxLength = 100;

    /// <summary>Reads a number, or a sum or product such as 16*3+8. A decimal comma is taken for a point.</summary>
    /// <returns>Null for any other text, and for a result that no float holds.</returns>
    public static double? Evaluate(string text)
    {
        text = text.Replace(',', '.').Trim();
        double? result = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : EvaluateOperation(text);
        return float.IsFinite((float)(result ?? 0)) ? result : null;
    }

    private static double? EvaluateOperation(string text)
    {
        if (text.Length > MaxLength || (LastOperator(text, "+-") ?? LastOperator(text, "*/")) is not { } at)
        {
            return null;
        }

        double? left = Evaluate(text[..at]);
        double? right = Evaluate(text[(at + 1)..]);
        return text[at] switch
        {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            _ => left / right,
        };
    }

    /// <summary>An operator follows a number, which tells it from a sign.</summary>
    private static int? LastOperator(string text, string operators)
    {
        for (int at = text.Length - 1; at > 0; at--)
        {
            if (operators.Contains(text[at]) && text[..at].TrimEnd() is [.., >= '0' and <= '9' or '.'])
            {
                return at;
            }
        }

        return null;
    }
}
