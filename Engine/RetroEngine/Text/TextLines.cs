using System.Text;

namespace RetroEngine;

/// <summary>
/// Cuts text into lines: at line feeds, and to fit a width after spaces and hyphens, or else anywhere.
/// </summary>
internal ref struct TextLines(ReadOnlySpan<char> text, Typeface face, float wrapWidth)
{
    // Chinese, Japanese and Korean, which may break between any two characters, begin here.
    private const int FirstIdeograph = 0x2E80;

    private ReadOnlySpan<char> _rest = text;
    private int _paragraphLength = -1;
    private bool _isDone;

    public ReadOnlySpan<char> Current { get; private set; }

    public readonly TextLines GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_isDone)
        {
            return false;
        }

        if (_paragraphLength < 0)
        {
            int feed = _rest.IndexOf('\n');
            _paragraphLength = feed < 0 ? _rest.Length : feed;
        }

        var paragraph = _rest[.._paragraphLength];
        int length = wrapWidth > 0 ? Fit(paragraph) : paragraph.Length;
        Current = wrapWidth > 0 ? paragraph[..length].TrimEnd(' ') : paragraph;
        _isDone = length == _rest.Length;

        // At the end of a paragraph its line feed is passed too, which leaves the next one's length unknown.
        int passed = length == paragraph.Length && !_isDone ? length + 1 : length;
        _rest = _rest[passed..];
        _paragraphLength -= passed;
        return true;
    }

    /// <summary>How many characters from the start of a paragraph make a line.</summary>
    private readonly int Fit(ReadOnlySpan<char> paragraph)
    {
        var cursor = new TextCursor(face);
        int at = 0;
        int lastBreak = 0;
        while (at < paragraph.Length)
        {
            Rune.DecodeFromUtf16(paragraph[at..], out var character, out int length);
            cursor.Step(character);
            if (cursor.X > wrapWidth && at > 0 && character.Value is not (' ' or '\r'))
            {
                return lastBreak > 0 ? lastBreak : at;
            }

            at += length;
            lastBreak = character.Value is ' ' or '-' or >= FirstIdeograph ? at : lastBreak;
        }

        return at;
    }
}
