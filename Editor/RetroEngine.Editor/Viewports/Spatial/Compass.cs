namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>The world's axes, in the corner of the 3D viewport.</summary>
internal sealed class Compass(Orbit orbit, double viewWidth)
{
    private const float Arm = 30;
    private const float Tip = 8;
    private const float Inset = 48;

    private Vector2 Center => new((float)viewWidth - Inset, Inset);

    /// <summary>The ends of the axes, the farthest first.</summary>
    private IEnumerable<End> Ends
    {
        get
        {
            var turn = orbit.Turn;
            var ends = new List<End>();
            for (int axis = 0; axis < 3; axis++)
            {
                var arm = new Vector2(turn.X[axis], -turn.Y[axis]) * Arm;
                ends.AddRange(new End(axis, 1, Center + arm), new End(axis, -1, Center - arm));
            }

            return ends.OrderBy(end => turn.Z[end.Axis] * end.Sign);
        }
    }

    public bool Holds(Vector2 point) => Vector2.Distance(Center, point) <= Arm + Tip;

    /// <summary>Looks along the axis whose end is at a point, if one is.</summary>
    public void Click(Vector2 point)
    {
        if (Ends.LastOrDefault(end => Vector2.Distance(end.At, point) <= Tip) is { } clicked)
        {
            orbit.LookAlong(clicked.Axis, clicked.Sign);
        }
    }

    public void Draw(DrawingContext context)
    {
        foreach (var (axis, sign, at) in Ends)
        {
            var brush = Palette.Axes[axis];
            if (sign > 0)
            {
                context.DrawLine(brush.Pen(2), Center.ToPoint(), at.ToPoint());
                context.DrawEllipse(brush, null, at.ToPoint(), Tip, Tip);
                context.DrawCentered("XYZ"[axis].ToString(), Palette.Window, at.ToPoint(), size: 10.5);
            }
            else
            {
                context.DrawEllipse(brush.Faded(0.4), null, at.ToPoint(), Tip - 2, Tip - 2);
            }
        }
    }

    private sealed record End(int Axis, int Sign, Vector2 At);
}
