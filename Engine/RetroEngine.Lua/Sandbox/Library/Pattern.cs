using System.Buffers;

namespace RetroEngine.Lua;

/// <summary>Rehearses a Lua pattern search to count its steps, and gives up once they pass a limit.</summary>
/// <remarks>
/// Lua's own matcher does the real search, and only when the script can afford it. The rehearsal must take every path
/// that the real one takes, and ends where that one would raise an error.
/// </remarks>
internal ref struct Pattern(ReadOnlySpan<byte> text, ReadOnlySpan<byte> pattern, long limit)
{
    private const int NoMatch = -1;
    private const int Ended = -2;
    private const int MostCaptures = 32;
    private const int DeepestNesting = 200;
    private const int Unfinished = -1;
    private const int PositionOnly = -2;

    private static readonly SearchValues<byte> Specials = SearchValues.Create("^$*+?.([%-"u8);

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly ReadOnlySpan<byte> _pattern = pattern;
    private Captures _captures;
    private int _captureCount;
    private long _steps = pattern.Length / 8;

    public static bool HasSpecials(ReadOnlySpan<byte> pattern) => pattern.ContainsAny(Specials);

    /// <summary>The steps of a search for the pattern as plain text.</summary>
    public long CostOfPlain(int start)
    {
        int at = start;
        while (!_pattern.IsEmpty && at <= _text.Length - _pattern.Length && _steps <= limit)
        {
            int skipped = _text[at..].IndexOf(_pattern[0]);
            _steps += 1 + (skipped < 0 ? _text.Length - at : skipped) / 128;
            int common = skipped < 0 ? _pattern.Length : _text[(at + skipped)..].CommonPrefixLength(_pattern);
            _steps += common / 64;
            if (common == _pattern.Length)
            {
                break;
            }

            at += skipped + 1;
        }

        return _steps;
    }

    /// <summary>The steps of finding successive matches, each of which costs something more to replace.</summary>
    public long CostOfAll(int start, long mostMatches, long costPerMatch, bool mayAnchor)
    {
        bool isAnchored = mayAnchor && _pattern is [(byte)'^', ..];
        int lastEnd = NoMatch;
        for (int at = start; at <= _text.Length && mostMatches > 0;)
        {
            _captureCount = 0;
            int end = Match(at, isAnchored ? 1 : 0, 0);
            if (end >= 0 && end != lastEnd)
            {
                _steps += costPerMatch;
                mostMatches--;
                at = lastEnd = end;
            }
            else
            {
                at++;
            }

            if (end == Ended || isAnchored)
            {
                break;
            }
        }

        return _steps;
    }

    private static bool IsInClass(byte value, byte name)
    {
        char letter = (char)value;
        bool? isIn = (char)(name | 0x20) switch
        {
            _ when !char.IsAsciiLetter((char)name) => null,
            'a' => char.IsAsciiLetter(letter),
            'c' => value is < 32 or 127,
            'd' => char.IsAsciiDigit(letter),
            'g' => value is > 32 and < 127,
            'l' => char.IsAsciiLetterLower(letter),
            'p' => value is > 32 and < 127 && !char.IsAsciiLetterOrDigit(letter),
            's' => value is 32 or (>= 9 and <= 13),
            'u' => char.IsAsciiLetterUpper(letter),
            'w' => char.IsAsciiLetterOrDigit(letter),
            'x' => char.IsAsciiHexDigit(letter),
            'z' => value == 0,
            _ => null,
        };
        return isIn is null ? value == name : isIn == char.IsAsciiLetterLower((char)name);
    }

    /// <summary>Where a match of the pattern from <paramref name="item"/> on ends.</summary>
    private int Match(int at, int item, int depth)
    {
        while (at >= 0)
        {
            if (++_steps > limit || depth > DeepestNesting)
            {
                return Ended;
            }

            switch ((char)ByteAt(item), (char)ByteAt(item + 1))
            {
                case var _ when item == _pattern.Length:
                    return at;
                case ('(', var next):
                    return OpenCapture(
                        at, item + (next == ')' ? 2 : 1), next == ')' ? PositionOnly : Unfinished, depth);
                case (')', _):
                    return CloseCapture(at, item + 1, depth);
                case ('$', _) when item + 1 == _pattern.Length:
                    return at == _text.Length ? at : NoMatch;
                case ('%', 'b'):
                    (at, item) = (MatchBalanced(at, item + 2), item + 4);
                    continue;
                case ('%', 'f'):
                    (at, item) = MatchFrontier(at, item + 2);
                    continue;
                case ('%', >= '0' and <= '9' and var digit):
                    (at, item) = (MatchCapture(at, digit - '1'), item + 2);
                    continue;
            }

            int after = EndOfItem(item);
            if (after == Ended)
            {
                return Ended;
            }

            char repeat = (char)ByteAt(after);
            if (!Accepts(at, item, after))
            {
                (at, item) = (repeat is '*' or '?' or '-' ? at : NoMatch, after + 1);
            }
            else if (repeat is '*' or '+' or '-')
            {
                return repeat == '-'
                    ? MatchShortest(at, item, after, depth)
                    : MatchLongest(repeat == '+' ? at + 1 : at, item, after, depth);
            }
            else if (repeat != '?')
            {
                (at, item) = (at + 1, after);
            }
            else if (Match(at + 1, after + 1, depth + 1) is not NoMatch and var end)
            {
                return end;
            }
            else
            {
                item = after + 1;
            }
        }

        return at;
    }

    private int MatchLongest(int at, int item, int after, int depth)
    {
        int last = at;
        while (Accepts(last, item, after) && ++_steps <= limit)
        {
            last++;
        }

        int end = NoMatch;
        for (; last >= at && end == NoMatch; last--)
        {
            end = Match(last, after + 1, depth + 1);
        }

        return end;
    }

    private int MatchShortest(int at, int item, int after, int depth)
    {
        int end;
        while ((end = Match(at, after + 1, depth + 1)) == NoMatch && Accepts(at, item, after))
        {
            at++;
        }

        return end;
    }

    private int OpenCapture(int at, int item, int length, int depth)
    {
        if (_captureCount == MostCaptures)
        {
            return Ended;
        }

        _captures[_captureCount++] = (at, length);
        int end = Match(at, item, depth + 1);
        _captureCount -= end == NoMatch ? 1 : 0;
        return end;
    }

    private int CloseCapture(int at, int item, int depth)
    {
        for (int open = _captureCount - 1; open >= 0; open--)
        {
            if (_captures[open].Length == Unfinished)
            {
                _captures[open].Length = at - _captures[open].Start;
                int end = Match(at, item, depth + 1);
                _captures[open].Length = end == NoMatch ? Unfinished : _captures[open].Length;
                return end;
            }
        }

        return Ended;
    }

    private int MatchCapture(int at, int number)
    {
        if (number < 0 || number >= _captureCount || _captures[number].Length == Unfinished)
        {
            return Ended;
        }

        var (start, length) = _captures[number];
        _steps += Math.Max(0, length) / 64;
        return length >= 0 && _text[at..].StartsWith(_text.Slice(start, length)) ? at + length : NoMatch;
    }

    private int MatchBalanced(int at, int item)
    {
        if (item + 1 >= _pattern.Length)
        {
            return Ended;
        }

        int open = at < _text.Length && _text[at] == _pattern[item] ? 1 : 0;
        while (open > 0 && ++at < _text.Length)
        {
            _steps++;
            open += _text[at] == _pattern[item + 1] ? -1 : _text[at] == _pattern[item] ? 1 : 0;
            if (open == 0)
            {
                return at + 1;
            }
        }

        return NoMatch;
    }

    private (int At, int Item) MatchFrontier(int at, int item)
    {
        int after = ByteAt(item) == '[' ? EndOfItem(item) : Ended;
        if (after == Ended)
        {
            return (Ended, item);
        }

        bool isFrontier = !IsInSet(at == 0 ? default : _text[at - 1], item, after - 1)
            && IsInSet(at == _text.Length ? default : _text[at], item, after - 1);
        return (isFrontier ? at : NoMatch, after);
    }

    private int EndOfItem(int item)
    {
        if (_pattern[item] != '[')
        {
            return _pattern[item] != '%' ? item + 1 : item + 1 < _pattern.Length ? item + 2 : Ended;
        }

        int at = ByteAt(item + 1) == '^' ? item + 2 : item + 1;
        do
        {
            if (at >= _pattern.Length)
            {
                return Ended;
            }

            at += _pattern[at] == '%' ? 2 : 1;
        }
        while (ByteAt(at) != ']');

        _steps += (at - item) / 4;
        return at + 1;
    }

    private bool Accepts(int at, int item, int after) => at < _text.Length && (char)_pattern[item] switch
    {
        '.' => true,
        '%' => IsInClass(_text[at], _pattern[item + 1]),
        '[' => IsInSet(_text[at], item, after - 1),
        _ => _pattern[item] == _text[at],
    };

    private bool IsInSet(byte value, int open, int close)
    {
        _steps += (close - open) / 4;
        bool isPlain = _pattern[open + 1] != '^';
        for (int at = isPlain ? open + 1 : open + 2; at < close; at++)
        {
            bool isRange = _pattern[at] != '%' && _pattern[at + 1] == '-' && at + 2 < close;
            bool isIn = isRange ? _pattern[at] <= value && value <= _pattern[at + 2]
                : _pattern[at] == '%' ? IsInClass(value, _pattern[++at])
                : _pattern[at] == value;
            if (isIn)
            {
                return isPlain;
            }

            at += isRange ? 2 : 0;
        }

        return !isPlain;
    }

    private readonly byte ByteAt(int item) => item < _pattern.Length ? _pattern[item] : default;

    [System.Runtime.CompilerServices.InlineArray(MostCaptures)]
    private struct Captures
    {
        private (int Start, int Length) _first;
    }
}
