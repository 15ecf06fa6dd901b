using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>Runs the Type 2 program of one glyph: its numbers, routines and hints. The pen does the drawing.</summary>
internal sealed class Charstring(OpenTypeFile file, CffIndex globalRoutines, CffIndex? localRoutines)
{
    private const int MaxCallDepth = 10;
    private const int MaxOperands = 513;

    /// <summary>Routines that call each other can take for ever; a real glyph needs some hundreds of steps.</summary>
    private const int MaxSteps = 50_000;

    private const int FixedPointFollows = 255;

    private readonly List<float> _operands = [];
    private readonly CharstringPen _pen = new();
    private readonly Budget _steps = new("steps in one glyph", MaxSteps);
    private int _stems;
    private bool _hasEnded;

    public List<OutlinePoint> Draw(ByteReader program)
    {
        Run(program, depth: 0);
        return _pen.Finish();
    }

    private void Run(ByteReader program, int depth)
    {
        while (program.Remaining > 0 && !_hasEnded)
        {
            _steps.Spend(file.Path, 1);
            Require(_operands.Count <= MaxOperands && _pen.PointCount <= IGlyphOutlines.MaxPoints);
            int first = program.Byte();
            float? number = first == FixedPointFollows
                ? (int)program.BigUInt32() / 65536f
                : CffNumbers.ReadInteger(first, ref program);
            if (number is not null)
            {
                _operands.Add(number.Value);
                continue;
            }

            var code = (CharstringOperator)CffNumbers.ReadOperator(first, ref program);
            switch (code)
            {
                case CharstringOperator.Return:
                    return;
                case CharstringOperator.CallLocal or CharstringOperator.CallGlobal:
                    Call(code == CharstringOperator.CallLocal ? localRoutines : globalRoutines, depth + 1);
                    break;
                case CharstringOperator.Divide:
                    float divisor = Pop();
                    Require(divisor != 0);
                    _operands.Add(Pop() / divisor);
                    break;
                default:
                    Apply(code, ref program);
                    _operands.Clear();
                    break;
            }
        }
    }

    /// <summary>The first operator may have the glyph's width as an extra first operand; 'hmtx' has it too.</summary>
    private void Apply(CharstringOperator code, ref ByteReader program)
    {
        switch (code)
        {
            case CharstringOperator.HorizontalStems or CharstringOperator.MaskedHorizontalStems:
            case CharstringOperator.VerticalStems or CharstringOperator.MaskedVerticalStems:
                _stems += _operands.Count / 2;
                break;
            case CharstringOperator.HintMask or CharstringOperator.CounterMask:
                // Hints are not used, but a mask has a bit for each stem, and any operands are more stems.
                _stems += _operands.Count / 2;
                program.Skip((_stems + 7) / 8);
                break;
            case CharstringOperator.DotSection:
                break;
            case CharstringOperator.End:
                // Four operands would put an accent on another glyph, in a way that OpenType has given up.
                Require(_operands.Count < 4);
                _hasEnded = true;
                break;
            default:
                bool isDrawn = _pen.TryDraw(code, CollectionsMarshal.AsSpan(_operands));
                Require(isDrawn);
                break;
        }
    }

    private void Call(CffIndex? routines, int depth)
    {
        if (routines is null || depth > MaxCallDepth)
        {
            throw file.Damaged();
        }

        // Routines are numbered from below zero, to make the most of the short numbers.
        int bias = routines.Count switch
        {
            < 1240 => 107,
            < 33900 => 1131,
            _ => 32768,
        };
        int number = (int)Pop() + bias;
        Run(routines[number], depth);
    }

    private float Pop()
    {
        Require(_operands.Count > 0);
        float last = _operands[^1];
        _operands.RemoveAt(_operands.Count - 1);
        return last;
    }

    private void Require(bool holds)
    {
        if (!holds)
        {
            throw file.Damaged();
        }
    }
}
