namespace RetroEngine.Assets;

/// <summary>Draws a charstring's moves, lines and curves. Each number is a step from the point before.</summary>
internal sealed class CharstringPen
{
    private readonly List<OutlinePoint> _points = [];
    private Vector2 _position;
    private bool _isDown;

    public int PointCount => _points.Count;

    /// <summary>Gives false for an operator that is unknown, or that lacks operands.</summary>
    public bool TryDraw(CharstringOperator code, ReadOnlySpan<float> steps)
    {
        switch (code)
        {
            case CharstringOperator.Move when steps is [.., var x, var y]:
                Move(new Vector2(x, y));
                break;
            case CharstringOperator.MoveHorizontally or CharstringOperator.MoveVertically when steps is [.., var step]:
                Move(Along(code == CharstringOperator.MoveHorizontally, step));
                break;
            case CharstringOperator.Lines:
                Lines(steps);
                break;
            case CharstringOperator.LinesFromHorizontal or CharstringOperator.LinesFromVertical:
                TurningLines(steps, code == CharstringOperator.LinesFromHorizontal);
                break;
            case CharstringOperator.Curves or CharstringOperator.Flex:
                Curves(steps);
                break;
            case CharstringOperator.CurvesThenLine when steps.Length >= 2:
                Curves(steps[..^2]);
                Lines(steps[^2..]);
                break;
            case CharstringOperator.LinesThenCurve when steps.Length >= 6:
                Lines(steps[..^6]);
                Curves(steps[^6..]);
                break;
            case CharstringOperator.HorizontalCurves or CharstringOperator.VerticalCurves:
                ParallelCurves(steps, code == CharstringOperator.HorizontalCurves);
                break;
            case CharstringOperator.CurvesFromHorizontal or CharstringOperator.CurvesFromVertical:
                TurningCurves(steps, code == CharstringOperator.CurvesFromHorizontal);
                break;
            default:
                return TryFlex(code, steps);
        }

        return true;
    }

    public List<OutlinePoint> Finish()
    {
        Lift();
        return _points;
    }

    private static Vector2 Along(bool isHorizontal, float step) => isHorizontal ? new(step, 0) : new(0, step);

    /// <summary>A flex is two shallow curves that end level with their start, so some steps are implied.</summary>
    private bool TryFlex(CharstringOperator code, ReadOnlySpan<float> steps)
    {
        switch (code, steps.Length)
        {
            case (CharstringOperator.HorizontalFlex, 7):
                Curves([steps[0], 0, steps[1], steps[2], steps[3], 0]);
                Curves([steps[4], 0, steps[5], -steps[2], steps[6], 0]);
                return true;
            case (CharstringOperator.HorizontalFlex1, 9):
                Curves([.. steps[..5], 0]);
                Curves([steps[5], 0, steps[6], steps[7], steps[8], -(steps[1] + steps[3] + steps[7])]);
                return true;
            case (CharstringOperator.Flex1, 11):
                var sum = Vector2.Zero;
                for (int i = 0; i < 10; i += 2)
                {
                    sum += new Vector2(steps[i..]);
                }

                var last = Math.Abs(sum.X) > Math.Abs(sum.Y) ? new Vector2(steps[10], -sum.Y) : new(-sum.X, steps[10]);
                Curves([.. steps[..10], last.X, last.Y]);
                return true;
            default:
                return false;
        }
    }

    private void Lines(ReadOnlySpan<float> steps)
    {
        for (; steps.Length >= 2; steps = steps[2..])
        {
            Add(new Vector2(steps), PointKind.OnCurve);
        }
    }

    private void TurningLines(ReadOnlySpan<float> steps, bool isHorizontal)
    {
        foreach (float step in steps)
        {
            Add(Along(isHorizontal, step), PointKind.OnCurve);
            isHorizontal = !isHorizontal;
        }
    }

    private void Curves(ReadOnlySpan<float> steps)
    {
        for (; steps.Length >= 6; steps = steps[6..])
        {
            Curve(new Vector2(steps), new Vector2(steps[2..]), new Vector2(steps[4..]));
        }
    }

    /// <summary>Curves that start and end along one axis. An odd first number slants the very first step.</summary>
    private void ParallelCurves(ReadOnlySpan<float> steps, bool isHorizontal)
    {
        var slant = steps.Length % 2 == 1 ? Along(!isHorizontal, steps[0]) : Vector2.Zero;
        for (steps = steps[(steps.Length % 2)..]; steps.Length >= 4; steps = steps[4..])
        {
            Curve(Along(isHorizontal, steps[0]) + slant, new Vector2(steps[1..]), Along(isHorizontal, steps[3]));
            slant = Vector2.Zero;
        }
    }

    /// <summary>Curves that each turn from one axis to the other. An odd last number slants the last step.</summary>
    private void TurningCurves(ReadOnlySpan<float> steps, bool isHorizontal)
    {
        for (; steps.Length >= 4; steps = steps[4..])
        {
            var slant = steps.Length == 5 ? Along(isHorizontal, steps[4]) : Vector2.Zero;
            Curve(Along(isHorizontal, steps[0]), new Vector2(steps[1..]), Along(!isHorizontal, steps[3]) + slant);
            isHorizontal = !isHorizontal;
        }
    }

    private void Curve(Vector2 toFirstControl, Vector2 toSecondControl, Vector2 toEnd)
    {
        Add(toFirstControl, PointKind.Cubic);
        Add(toSecondControl, PointKind.Cubic);
        Add(toEnd, PointKind.OnCurve);
    }

    private void Move(Vector2 step)
    {
        Lift();
        _position += step;
    }

    private void Add(Vector2 step, PointKind kind)
    {
        if (!_isDown)
        {
            _isDown = true;
            _points.Add(new OutlinePoint(_position, PointKind.OnCurve));
        }

        _position += step;
        _points.Add(new OutlinePoint(_position, kind));
    }

    private void Lift()
    {
        if (_isDown)
        {
            _isDown = false;
            _points[^1] = _points[^1] with { EndsContour = true };
        }
    }
}
