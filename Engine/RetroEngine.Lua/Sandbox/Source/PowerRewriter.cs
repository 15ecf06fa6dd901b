using System.Buffers;

namespace RetroEngine.Lua;

/// <summary>Turns each <c>a ^ b</c> of a source text into a call of the portable power in math.lua.</summary>
/// <remarks>
/// Lua computes the operator with the platform's library, in its compiler as well, and offers no way to replace it.
/// It binds more tightly than any other, so its operands can be told from the tokens alone. Lines keep their numbers.
/// </remarks>
internal sealed class PowerRewriter
{
    private const int None = -1;

    private readonly byte[] _source;
    private readonly List<LuaToken> _tokens;
    private readonly int[] _partners;
    private readonly Edit[] _edits;

    private PowerRewriter(byte[] source)
    {
        _source = source;
        _tokens = new LuaLexer(source).ReadAll();
        _partners = PairBrackets(_tokens);
        _edits = new Edit[_tokens.Count];
    }

    /// <summary>Rewrites a source text that Lua has accepted. One without the operator is returned itself.</summary>
    public static byte[] Rewrite(byte[] source)
    {
        if (!source.Contains((byte)'^'))
        {
            return source;
        }

        var rewriter = new PowerRewriter(source);
        return rewriter.PlanEdits() ? rewriter.ApplyEdits() : source;
    }

    private static int[] PairBrackets(List<LuaToken> tokens)
    {
        int[] partners = new int[tokens.Count];
        Stack<int> open = [];
        for (int at = 0; at < tokens.Count; at++)
        {
            if (tokens[at].Kind == LuaTokenKind.Open)
            {
                open.Push(at);
            }
            else if (tokens[at].Kind == LuaTokenKind.Close)
            {
                partners[at] = open.Pop();
                partners[partners[at]] = at;
            }
        }

        return partners;
    }

    private bool PlanEdits()
    {
        bool hasEdits = false;
        for (int at = 0; at < _tokens.Count; at++)
        {
            if (KindAt(at) != LuaTokenKind.Power)
            {
                continue;
            }

            // Lua squares by multiplying, and a function written in place is no number, so these can stay.
            int first = StartOfLeftOperand(at);
            int last = EndOfRightOperand(at);
            bool isSquare = last == at + 1 && TextAt(last).SequenceEqual("2"u8);
            if (first != None && last != None && !isSquare)
            {
                _edits[first].Opens = true;
                _edits[at].IsComma = true;
                _edits[last].Closes++;
                hasEdits = true;
            }
        }

        return hasEdits;
    }

    private byte[] ApplyEdits()
    {
        var output = new ArrayBufferWriter<byte>();
        int copied = 0;
        for (int at = 0; at < _tokens.Count; at++)
        {
            var edit = _edits[at];
            output.Write(_source.AsSpan(copied.._tokens[at].Start));
            output.Write(edit.Opens ? "(('')['^']("u8 : []);
            output.Write(edit.IsComma ? ","u8 : TextAt(at));
            for (int i = 0; i < edit.Closes; i++)
            {
                output.Write("))"u8);
            }

            // A bracket after a whole operand begins the next statement, and must not become a call.
            output.Write(edit.Closes > 0 && KindAt(at + 1) == LuaTokenKind.Open ? ";"u8 : []);
            copied = _tokens[at].End;
        }

        return output.WrittenSpan.ToArray();
    }

    // An operator, a keyword, a comma or an opening bracket always stands before an expression.
    private int StartOfLeftOperand(int power)
    {
        int first = power;
        while (true)
        {
            switch (KindAt(first - 1))
            {
                case LuaTokenKind.Close:
                    first = _partners[first - 1];
                    break;
                case LuaTokenKind.Name or LuaTokenKind.Literal or LuaTokenKind.Text or LuaTokenKind.Selector:
                    first--;
                    break;
                default:
                    return first == power ? None : first;
            }
        }
    }

    // The operator groups from the right, so the operand takes in any further powers.
    private int EndOfRightOperand(int power)
    {
        int first = power + 1;
        while (KindAt(first) == LuaTokenKind.Prefix)
        {
            first++;
        }

        int last = KindAt(first) switch
        {
            LuaTokenKind.Literal or LuaTokenKind.Text => first,
            LuaTokenKind.Name => EndOfSuffixes(first),
            LuaTokenKind.Open when TextAt(first).SequenceEqual("{"u8) => _partners[first],
            LuaTokenKind.Open => EndOfSuffixes(_partners[first]),
            _ => None,
        };
        return last != None && KindAt(last + 1) == LuaTokenKind.Power ? EndOfRightOperand(last + 1) : last;
    }

    // Fields, indices and calls.
    private int EndOfSuffixes(int last)
    {
        while (true)
        {
            switch (KindAt(last + 1))
            {
                case LuaTokenKind.Selector:
                    last += 2;
                    break;
                case LuaTokenKind.Text:
                    last++;
                    break;
                case LuaTokenKind.Open:
                    last = _partners[last + 1];
                    break;
                default:
                    return last;
            }
        }
    }

    private LuaTokenKind KindAt(int at) => at >= 0 && at < _tokens.Count ? _tokens[at].Kind : LuaTokenKind.Other;

    private ReadOnlySpan<byte> TextAt(int at) => _source.AsSpan(_tokens[at].Start.._tokens[at].End);

    /// <summary>What is done at one token.</summary>
    private struct Edit
    {
        public bool Opens;
        public bool IsComma;
        public int Closes;
    }
}
