using System.Globalization;

namespace RetroEngine;

/// <summary>Turns what a component says into what is shown: its font, its translation and its placeholders.</summary>
internal sealed class Typesetter(App app)
{
    private const string InputPrefix = "input:";

    private readonly FrameList<char> _text = new();

    public Font BuiltIn => field ??= new Font(PixelFont.Create());

    public Typeface Face(Asset<Font>? font, int size) => (font?.Value ?? BuiltIn).At(size);

    /// <summary>The translation with {value} and {input:ACTION} filled in. It lasts until the next call.</summary>
    public ReadOnlySpan<char> Resolve(string? key, float value = 0)
    {
        ReadOnlySpan<char> rest = app.Translations.Translate(key ?? "");
        if (!rest.Contains('{'))
        {
            return rest;
        }

        _text.Clear();
        while (rest.IndexOf('}') is >= 0 and var close)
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
        if (name is "value" || (name.StartsWith("value:") && !name["value:".Length..].ContainsAnyExcept("0#.,%")))
        {
            Span<char> digits = stackalloc char[64];
            var format = name is "value" ? "0.##" : name["value:".Length..];
            bool fits = ((double)value).TryFormat(digits, out int length, format, CultureInfo.InvariantCulture);
            Append(digits[..length]);
            return fits;
        }

        var actions = app.Input.Actions;
        for (int i = 0; name.StartsWith(InputPrefix) && i < actions.Count; i++)
        {
            if (name[InputPrefix.Length..].SequenceEqual(actions[i]))
            {
                Append(app.Input.Hint(actions[i]));
                return true;
            }
        }

        return false;
    }

    private void Append(ReadOnlySpan<char> text) => text.CopyTo(_text.Add(text.Length));
}
