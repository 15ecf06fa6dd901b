using System.Globalization;

namespace RetroEngine;

/// <summary>Turns what a component says into what is shown: its font, its translation and its placeholders.</summary>
internal sealed class Typesetter(App app)
{
    public const int MaxLength = 65_536;

    private const string InputPrefix = "input:";
    private const string FormatPrefix = "value:";
    private const int MaxDigits = 64;

    private readonly FrameList<char> _text = new();

    public Font BuiltIn => field ??= Font.CreateBuiltIn();

    public Typeface Face(Asset<Font>? font, int size) => (font?.Value ?? BuiltIn).At(size);

    /// <summary>The translation with {value} and {input:ACTION} filled in. It lasts until the next call.</summary>
    public ReadOnlySpan<char> Resolve(string? key, float value = 0)
    {
        ReadOnlySpan<char> rest = app.Translations.Translate(key ?? "");
        if (rest.Length > MaxLength)
        {
            app.WarnOfLimit("a text shows its first 65,536 characters; share it among several labels");
            rest = rest[..MaxLength];
        }

        if (!rest.Contains('{'))
        {
            return rest;
        }

        _text.Clear();
        for (int close = rest.IndexOf('}'); close >= 0; close = rest.IndexOf('}'))
        {
            int open = rest[..close].LastIndexOf('{');
            Append(rest[..Math.Max(open, 0)]);
            if (open < 0 || !TryFill(rest[(open + 1)..close], value))
            {
                Append(rest[Math.Max(open, 0)..(close + 1)]);
            }

            rest = rest[(close + 1)..];
        }

        Append(rest);
        return _text.Span;
    }

    private bool TryFill(ReadOnlySpan<char> name, float value)
    {
        if (name is "value")
        {
            return TryAppendNumber(value, "0.##");
        }

        if (name.StartsWith(FormatPrefix))
        {
            var format = name[FormatPrefix.Length..];
            return !format.ContainsAnyExcept("0#.,%") && TryAppendNumber(value, format);
        }

        return name.StartsWith(InputPrefix) && TryAppendHint(name[InputPrefix.Length..]);
    }

    private bool TryAppendNumber(double value, ReadOnlySpan<char> format)
    {
        Span<char> digits = stackalloc char[MaxDigits];
        bool fits = value.TryFormat(digits, out int length, format, CultureInfo.InvariantCulture);
        Append(digits[..length]);
        return fits;
    }

    private bool TryAppendHint(ReadOnlySpan<char> action)
    {
        var actions = app.Input.Actions;
        for (int i = 0; i < actions.Count; i++)
        {
            if (action.SequenceEqual(actions[i]))
            {
                Append(app.Input.Hint(actions[i]));
                return true;
            }
        }

        return false;
    }

    private void Append(ReadOnlySpan<char> text) => text.CopyTo(_text.Add(text.Length));
}
