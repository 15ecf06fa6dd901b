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
    private bool _isDone;

    public ReadOnlySpan<char> Current { get; private set; }

    public readonly TextLines GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_isDone)
        {
            return false;
        }

        int feed = _rest.IndexOf('\n');
        var paragraph = feed < 0 ? _rest : _rest[..feed];
        int length = wrapWidth > 0 ? Fit(paragraph) : paragraph.Length;
        if (length < paragraph.Length)
        {
            Current = paragraph[..length].TrimEnd(' ');
            _rest = _rest[length..];
            return true;
        }

        Current = wrapWidth > 0 ? paragraph.TrimEnd(' ') : paragraph;
        _rest = _rest[(feed + 1)..];
        _isDone = feed < 0;
        return true;
    }

    private readonly int Fit(ReadOnlySpan<char> paragraph)
    {
        var (previous, pen, at, lastBreak) = (0, 0, 0, 0);
        while (at < paragraph.Length)
        {
            Rune.DecodeFromUtf16(paragraph[at..], out var character, out int length);
            face.Step(character, ref previous, ref pen);
            if (pen > wrapWidth && at > 0 && character.Value is not (' ' or '\r'))
            {
                return lastBreak > 0 ? lastBreak : at;
            }

            at += length;
            lastBreak = character.Value is ' ' or '-' or >= FirstIdeograph ? at : lastBreak;
        }

        return at;
    }
}
