using System.Buffers;

namespace RetroEngine.Editor;

/// <summary>
/// Finds where keys and values stand in TOML, so that an edit can splice the text and leave the rest.
/// </summary>
/// <remarks>
/// It judges nothing: <see cref="TomlReader"/> does. Tomlyn's syntax tree would serve, but refuses the spellings that
/// the engine forgives and costs too much to build for a large scene after every edit.
/// </remarks>
internal sealed class TomlScanner(string text, bool skipsPairs)
{
    private const int MaxDepth = 200;
    private static readonly SearchValues<char> KeyEnds = SearchValues.Create(" \t\r\n.=[]{},#");
    private static readonly SearchValues<char> ScalarEnds = SearchValues.Create("\r\n,]}#");
    private static readonly SearchValues<char> Punctuation = SearchValues.Create("\r\n\"'[]{}#");

    private int _at;

    private char Next => _at < text.Length ? text[_at] : '\0';

    public static List<TomlSection> Scan(string text) => new TomlScanner(text, skipsPairs: false).ReadSections();

    /// <summary>The sections without their pairs, which is many times quicker.</summary>
    public static List<TomlSection> ScanHeaders(string text) => new TomlScanner(text, skipsPairs: true).ReadSections();

    public static DataValue ValueAt(string text, TomlSpan span) => Parse(text[span.Start..span.End]);

    /// <summary>Reads one value. Bad syntax is a <see cref="ContentException"/>.</summary>
    public static DataValue Parse(string spelled) => TomlReader.Read($"value = {spelled}", "")["value"];

    /// <summary>Reads one value; null if its syntax is bad.</summary>
    public static DataValue? TryParse(string spelled)
    {
        try
        {
            return Parse(spelled);
        }
        catch (ContentException)
        {
            return null;
        }
    }

    private List<TomlSection> ReadSections()
    {
        List<TomlSection> sections = [new([], false, 0, [])];
        while (SkipTrivia())
        {
            int start = _at;
            if (Take('['))
            {
                bool isArray = Take('[');
                sections.Add(new TomlSection(ReadKeys(), isArray, start, []));
                Take(']');
                Take(']');
            }
            else if (skipsPairs)
            {
                SkipPair();
            }
            else
            {
                sections[^1].Pairs.Add(ReadPair(0));
            }

            // Bad syntax must not stop the scan.
            _at = Math.Max(_at, start + 1);
            sections[^1].End = _at;
        }

        return sections;
    }

    private TomlPair ReadPair(int depth)
    {
        int start = _at;
        string[] keys = ReadKeys();
        Take('=');
        SkipSpaces();
        return new TomlPair(keys, start, ReadValue(depth));
    }

    private string[] ReadKeys()
    {
        var keys = new List<string>();
        do
        {
            SkipSpaces();
            int start = _at;
            if (Next is '"' or '\'')
            {
                SkipString();
                string quoted = text[start.._at];
                keys.Add(TryParse(quoted)?.AsText() ?? quoted);
            }
            else
            {
                SkipTo(KeyEnds);
                keys.Add(text[start.._at]);
            }

            SkipSpaces();
        } while (Take('.'));
        return [.. keys];
    }

    private TomlSpan ReadValue(int depth)
    {
        int start = _at;
        if (depth < MaxDepth && Take('['))
        {
            var items = ReadUntil(']', () => ReadValue(depth + 1));
            return new TomlSpan(start, _at, Items: items);
        }

        if (depth < MaxDepth && Take('{'))
        {
            var pairs = ReadUntil('}', () => ReadPair(depth + 1));
            return new TomlSpan(start, _at, Pairs: pairs);
        }

        if (Next is '"' or '\'')
        {
            SkipString();
        }
        else
        {
            SkipTo(ScalarEnds);
            _at = start + text.AsSpan(start, _at - start).TrimEnd().Length;
        }

        return new TomlSpan(start, _at);
    }

    private List<T> ReadUntil<T>(char closer, Func<T> read)
    {
        var parts = new List<T>();
        while (SkipTrivia() && !Take(closer))
        {
            int start = _at;
            if (!Take(','))
            {
                parts.Add(read());
                _at = Math.Max(_at, start + 1);
            }
        }

        return parts;
    }

    private void SkipPair()
    {
        int depth = 0;
        while (SkipTo(Punctuation) && (depth > 0 || Next is not ('\r' or '\n' or '#')))
        {
            if (Next is '"' or '\'')
            {
                SkipString();
            }
            else if (Next == '#')
            {
                SkipTrivia();
            }
            else
            {
                depth += Next switch
                {
                    '[' or '{' => 1,
                    ']' or '}' => -1,
                    _ => 0,
                };
                _at++;
            }
        }
    }

    private void SkipString()
    {
        char quote = text[_at];
        bool isLong = IsTriple(quote);
        _at += isLong ? 3 : 1;
        while (_at < text.Length && (isLong ? !IsTriple(quote) : Next != quote && Next is not ('\r' or '\n')))
        {
            _at = Math.Min(_at + (Next == '\\' && quote == '"' ? 2 : 1), text.Length);
        }

        // A long string may end in one or two quotes of its own.
        int closers = isLong ? 5 : 1;
        while (closers > 0 && Take(quote))
        {
            closers--;
        }
    }

    private bool IsTriple(char quote) => text.AsSpan(_at).StartsWith([quote, quote, quote]);

    private bool SkipTrivia()
    {
        while (Next is ' ' or '\t' or '\r' or '\n' or '#')
        {
            _at = Next == '#' ? Lines.EndOf(text, _at) : _at + 1;
        }

        return _at < text.Length;
    }

    private void SkipSpaces()
    {
        while (Next is ' ' or '\t')
        {
            _at++;
        }
    }

    private bool SkipTo(SearchValues<char> stops)
    {
        int distance = text.AsSpan(_at).IndexOfAny(stops);
        _at = distance < 0 ? text.Length : _at + distance;
        return distance >= 0;
    }

    private bool Take(char expected)
    {
        bool isNext = Next == expected;
        _at += isNext ? 1 : 0;
        return isNext;
    }
}
