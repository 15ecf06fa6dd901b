using System.Globalization;
using System.Text;

namespace RetroEngine;

/// <summary>Spells values as TOML, the way that scene files are written.</summary>
internal static class TomlWriter
{
    public static string Inline(DataValue value) => value switch
    {
        DataBool flag => flag.Value ? "true" : "false",
        DataNumber { Whole: { } whole } => whole.ToString(CultureInfo.InvariantCulture),
        DataNumber number => Fraction(number.Value),
        DataText text => Quote(text.Value),
        DataList list => $"[{string.Join(", ", list.Select(Inline))}]",
        DataTable { Count: > 0 } table =>
            $"{{ {string.Join(", ", table.Select(e => $"{Key(e.Key)} = {Inline(e.Value)}"))} }}",
        _ => "{}",
    };

    public static string Key(string key) =>
        key.Length > 0 && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? key : Quote(key);

    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '"' => "\\\"",
                '\\' => @"\\",
                '\n' => @"\n",
                '\r' => @"\r",
                '\t' => @"\t",
                _ when Rune.IsControl(rune) => $@"\u{rune.Value:X4}",
                _ => rune.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }

    private static string Fraction(double value)
    {
        if (double.IsNaN(value))
        {
            return "nan";
        }

        if (double.IsInfinity(value))
        {
            return value > 0 ? "inf" : "-inf";
        }

        string digits = value.ToString(CultureInfo.InvariantCulture);
        return digits.AsSpan().ContainsAny('.', 'E') ? digits : digits + ".0";
    }
}
