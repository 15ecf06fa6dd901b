using System.Text;

namespace RetroEngine;

/// <summary>Where typing goes in a text, and what is selected. Places are indices into the text.</summary>
internal struct Caret
{
    // Counted from the end, so that a text set by code has the caret after it.
    private int _afterCaret;
    private int _afterAnchor;

    public readonly int PlaceIn(ReadOnlySpan<char> text) => FromEnd(text, _afterCaret);

    /// <summary>What lies between the caret and the place where selecting began.</summary>
    public readonly (int Start, int End) Selection(ReadOnlySpan<char> text) =>
        (FromEnd(text, Math.Max(_afterCaret, _afterAnchor)), FromEnd(text, Math.Min(_afterCaret, _afterAnchor)));

    /// <summary>The selection, or without one the character before the caret.</summary>
    public readonly (int Start, int End) SelectionOrBefore(ReadOnlySpan<char> text)
    {
        var (start, end) = Selection(text);
        return start < end ? (start, end) : (Before(text, start), end);
    }

    /// <summary>The selection, or without one the character after the caret.</summary>
    public readonly (int Start, int End) SelectionOrAfter(ReadOnlySpan<char> text)
    {
        var (start, end) = Selection(text);
        return start < end ? (start, end) : (start, After(text, end));
    }

    public void MoveTo(ReadOnlySpan<char> text, int place, bool selects)
    {
        _afterCaret = text.Length - place;
        if (!selects)
        {
            _afterAnchor = _afterCaret;
        }
    }

    /// <summary>Moves by a character; without selecting, a selection gives way to its start.</summary>
    public void MoveLeft(ReadOnlySpan<char> text, bool selects) =>
        MoveTo(text, selects ? Before(text, PlaceIn(text)) : SelectionOrBefore(text).Start, selects);

    /// <summary>Moves by a character; without selecting, a selection gives way to its end.</summary>
    public void MoveRight(ReadOnlySpan<char> text, bool selects) =>
        MoveTo(text, selects ? After(text, PlaceIn(text)) : SelectionOrAfter(text).End, selects);

    public void SelectAll(ReadOnlySpan<char> text)
    {
        _afterAnchor = text.Length;
        _afterCaret = 0;
    }

    // Code may have changed the text, and a place between two surrogates would split their character.
    private static int FromEnd(ReadOnlySpan<char> text, int after)
    {
        int place = Math.Max(text.Length - after, 0);
        return place > 0 && place < text.Length && char.IsLowSurrogate(text[place]) ? place - 1 : place;
    }

    private static int Before(ReadOnlySpan<char> text, int place)
    {
        Rune.DecodeLastFromUtf16(text[..place], out _, out int length);
        return place - length;
    }

    private static int After(ReadOnlySpan<char> text, int place)
    {
        Rune.DecodeFromUtf16(text[place..], out _, out int length);
        return place + length;
    }
}
