using System.Buffers;
using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Rehearses a Lua pattern search to count its steps, and gives up once they pass a limit.</summary>
/// <remarks>
/// Lua's own matcher does the real search, and only when the script can afford it. The rehearsal must take every path
/// that the real one takes, and ends where that one would raise an error.
/// </remarks>
internal ref struct PatternRehearsal(ReadOnlySpan<byte> text, ReadOnlySpan<byte> pattern, long limit)
{
    private const int NoMatch = -1;
    private const int Ended = -2;
    private const int MaxCaptures = 32;
    private const int MaxDepth = 200;
    private const int Unfinished = -1;
    private const int PositionOnly = -2;

    // How many bytes one step covers in each kind of work.
    private const int ScannedPerStep = 128;
    private const int ComparedPerStep = 64;
    private const int PatternBytesPerStep = 8;
    private const int SetBytesPerStep = 4;

    private static readonly SearchValues<byte> Specials = SearchValues.Create("^$*+?.([%-"u8);

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly ReadOnlySpan<byte> _pattern = pattern;
    private Captures _captures;
    private int _captureCount;
    private long _steps = pattern.Length / PatternBytesPerStep;

    public static bool HasSpecials(ReadOnlySpan<byte> pattern) => pattern.ContainsAny(Specials);

    /// <summary>The steps of a search for the pattern as plain text.</summary>
    public long CostOfPlain(int start)
    {
        int at = start;
        while (!_pattern.IsEmpty && at <= _text.Length - _pattern.Length && _steps <= limit)
        {
            int skipped = _text[at..].IndexOf(_pattern[0]);
            _steps += 1 + (skipped < 0 ? _text.Length - at : skipped) / ScannedPerStep;
            int common = skipped < 0 ? _pattern.Length : _text[(at + skipped)..].CommonPrefixLength(_pattern);
            _steps += common / ComparedPerStep;
            if (common == _pattern.Length)
            {
                break;
            }

            at += skipped + 1;
        }

        return _steps;
    }

    /// <summary>The steps of finding successive matches, each of which costs something more to replace.</summary>
    public long CostOfAll(int start, long maxMatches, long costPerMatch = 0, bool mayAnchor = true)
    {
        bool isAnchored = mayAnchor && _pattern is [(byte)'^', ..];
        int lastEnd = NoMatch;
        for (int at = start; at <= _text.Length && maxMatches > 0;)
        {
            _captureCount = 0;
            int end = Match(at, isAnchored ? 1 : 0, 0);
            if (end >= 0 && end != lastEnd)
            {
                _steps += costPerMatch;
                maxMatches--;
                lastEnd = end;
                at = end;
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
            _steps++;
            if (_steps > limit || depth > MaxDepth)
            {
                return Ended;
            }

            if (item == _pattern.Length)
            {
                return at;
            }

            char next = (char)ByteAt(item + 1);
            switch ((char)_pattern[item])
            {
                case '(' when next == ')':
                    return OpenCapture(at, item + 2, PositionOnly, depth);
                case '(':
                    return OpenCapture(at, item + 1, Unfinished, depth);
                case ')':
                    return CloseCapture(at, item + 1, depth);
                case '$' when item + 1 == _pattern.Length:
                    return at == _text.Length ? at : NoMatch;
                case '%' when next == 'b':
                    at = MatchBalanced(at, item + 2);
                    item += 4;
                    break;
                case '%' when next == 'f':
                    (at, item) = MatchFrontier(at, item + 2);
                    break;
                case '%' when char.IsAsciiDigit(next):
                    at = MatchCapture(at, next - '1');
                    item += 2;
                    break;
                default:
                    (at, item, bool isWhole) = MatchItem(at, item, depth);
                    if (isWhole)
                    {
                        return at;
                    }

                    break;
            }
        }

        return at;
    }

    /// <summary>Matches one character or set. If it repeats, that takes in the whole rest of the pattern.</summary>
    private (int At, int Item, bool IsWhole) MatchItem(int at, int item, int depth)
    {
        int after = EndOfItem(item);
        if (after == Ended)
        {
            return (Ended, item, true);
        }

        char repeat = (char)ByteAt(after);
        if (!Accepts(at, item, after))
        {
            return (repeat is '*' or '?' or '-' ? at : NoMatch, after + 1, false);
        }

        switch (repeat)
        {
            case '*':
                return (MatchLongest(at, item, after, depth), item, true);
            case '+':
                return (MatchLongest(at + 1, item, after, depth), item, true);
            case '-':
                return (MatchShortest(at, item, after, depth), item, true);
            case '?':
                int end = Match(at + 1, after + 1, depth + 1);
                return end == NoMatch ? (at, after + 1, false) : (end, item, true);
            default:
                return (at + 1, after, false);
        }
    }

    private int MatchLongest(int at, int item, int after, int depth)
    {
        int last = at;
        while (_steps <= limit && Accepts(last, item, after))
        {
            _steps++;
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
        int end = Match(at, after + 1, depth + 1);
        while (end == NoMatch && Accepts(at, item, after))
        {
            at++;
            end = Match(at, after + 1, depth + 1);
        }

        return end;
    }

    private int OpenCapture(int at, int item, int length, int depth)
    {
        if (_captureCount == MaxCaptures)
        {
            return Ended;
        }

        _captures[_captureCount++] = (at, length);
        int end = Match(at, item, depth + 1);
        if (end == NoMatch)
        {
            _captureCount--;
        }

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
                if (end == NoMatch)
                {
                    _captures[open].Length = Unfinished;
                }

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
        _steps += Math.Max(0, length) / ComparedPerStep;
        return length >= 0 && _text[at..].StartsWith(_text.Slice(start, length)) ? at + length : NoMatch;
    }

    private int MatchBalanced(int at, int item)
    {
        if (item + 1 >= _pattern.Length)
        {
            return Ended;
        }

        if (at == _text.Length || _text[at] != _pattern[item])
        {
            return NoMatch;
        }

        int open = 1;
        for (at++; open > 0 && at < _text.Length; at++)
        {
            _steps++;
            if (_text[at] == _pattern[item + 1])
            {
                open--;
            }
            else if (_text[at] == _pattern[item])
            {
                open++;
            }
        }

        return open == 0 ? at : NoMatch;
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
        if (_pattern[item] == '%')
        {
            return item + 1 < _pattern.Length ? item + 2 : Ended;
        }

        if (_pattern[item] != '[')
        {
            return item + 1;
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

        _steps += (at - item) / SetBytesPerStep;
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
        _steps += (close - open) / SetBytesPerStep;
        bool isPlain = _pattern[open + 1] != '^';
        for (int at = isPlain ? open + 1 : open + 2; at < close; at++)
        {
            bool isIn = _pattern[at] == value;
            if (_pattern[at] == '%')
            {
                at++;
                isIn = IsInClass(value, _pattern[at]);
            }
            else if (_pattern[at + 1] == '-' && at + 2 < close)
            {
                isIn = _pattern[at] <= value && value <= _pattern[at + 2];
                at += 2;
            }

            if (isIn)
            {
                return isPlain;
            }
        }

        return !isPlain;
    }

    private readonly byte ByteAt(int item) => item < _pattern.Length ? _pattern[item] : default;

    [InlineArray(MaxCaptures)]
    private struct Captures
    {
        private (int Start, int Length) _first;
    }
}
