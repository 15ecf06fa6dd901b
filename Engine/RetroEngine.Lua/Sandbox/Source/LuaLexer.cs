using System.Text;

namespace RetroEngine.Lua;

/// <summary>Cuts source text that Lua has accepted into tokens.</summary>
internal sealed class LuaLexer(byte[] source)
{
    private int _at;

    private ReadOnlySpan<byte> Rest => source.AsSpan(_at);

    public List<LuaToken> ReadAll()
    {
        List<LuaToken> tokens = [];
        while (_at < source.Length)
        {
            if (source[_at] <= ' ')
            {
                _at++;
            }
            else if (TrySkip("--"u8))
            {
                SkipComment();
            }
            else
            {
                int start = _at;
                var kind = ReadToken();
                tokens.Add(new LuaToken(kind, start, _at));
            }
        }

        return tokens;
    }

    private static bool IsWordLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private static LuaTokenKind KindOfWord(string word) => word switch
    {
        "nil" or "true" or "false" => LuaTokenKind.Literal,
        "not" => LuaTokenKind.Prefix,
        "and" or "break" or "do" or "else" or "elseif" or "end" or "for" or "function" or "goto" or "if" or "in"
            or "local" or "or" or "repeat" or "return" or "then" or "until" or "while" => LuaTokenKind.Other,
        _ => LuaTokenKind.Name,
    };

    private static LuaTokenKind KindOfSign(char sign) => sign switch
    {
        '.' or ':' => LuaTokenKind.Selector,
        '(' or '[' or '{' => LuaTokenKind.Open,
        ')' or ']' or '}' => LuaTokenKind.Close,
        '^' => LuaTokenKind.Power,
        '-' or '#' or '~' => LuaTokenKind.Prefix,
        _ => LuaTokenKind.Other,
    };

    private LuaTokenKind ReadToken()
    {
        char first = Peek();
        if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1))))
        {
            SkipNumber();
            return LuaTokenKind.Literal;
        }

        if (IsWordLetter(first))
        {
            return KindOfWord(ReadWord());
        }

        if (TrySkipQuoted() || TrySkipLongText())
        {
            return LuaTokenKind.Text;
        }

        if (TrySkip("..."u8))
        {
            return LuaTokenKind.Literal;
        }

        if (TrySkip(".."u8) || TrySkip("::"u8))
        {
            return LuaTokenKind.Other;
        }

        _at++;
        return KindOfSign(first);
    }

    private string ReadWord()
    {
        int start = _at;
        while (IsWordLetter(Peek()))
        {
            _at++;
        }

        return Encoding.ASCII.GetString(source, start, _at - start);
    }

    private void SkipNumber()
    {
        char exponent = Peek(1) is 'x' or 'X' ? 'p' : 'e';
        while (IsWordLetter(Peek()) || Peek() == '.')
        {
            bool startsSignedExponent = char.ToLowerInvariant(Peek()) == exponent && Peek(1) is '+' or '-';
            _at += startsSignedExponent ? 2 : 1;
        }
    }

    private void SkipComment()
    {
        if (!TrySkipLongText())
        {
            int length = Rest.IndexOfAny("\r\n"u8);
            _at = length < 0 ? source.Length : _at + length;
        }
    }

    private bool TrySkipQuoted()
    {
        char quote = Peek();
        if (quote is not ('"' or '\''))
        {
            return false;
        }

        _at++;
        while (_at < source.Length && Peek() != quote)
        {
            _at += Peek() == '\\' ? 2 : 1;
        }

        _at++;
        return true;
    }

    // [[text]], with any number of equals signs between each pair of brackets.
    private bool TrySkipLongText()
    {
        int level = Peek() == '[' ? Rest[1..].IndexOfAnyExcept((byte)'=') : -1;
        if (level < 0 || Peek(level + 1) != '[')
        {
            return false;
        }

        byte[] closing = Encoding.ASCII.GetBytes($"]{new string('=', level)}]");
        int length = Rest.IndexOf(closing);
        _at = length < 0 ? source.Length : _at + length + closing.Length;
        return true;
    }

    private bool TrySkip(ReadOnlySpan<byte> sign)
    {
        bool isThere = Rest.StartsWith(sign);
        _at += isThere ? sign.Length : 0;
        return isThere;
    }

    private char Peek(int ahead = 0) => _at + ahead < source.Length ? (char)source[_at + ahead] : '\0';
}
