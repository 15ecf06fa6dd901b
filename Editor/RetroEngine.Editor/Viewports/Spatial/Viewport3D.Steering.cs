namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Threading;

/// <content>Orbiting, panning, zooming, flying, and the compass.</content>
internal sealed partial class Viewport3D
{
    private const float DegreesAPixel = 0.3f;

    private readonly HashSet<Key> _held = [];
    private readonly DispatcherTimer _flight = new() { Interval = TimeSpan.FromMilliseconds(16) };
    private long _flownAt;
    private bool _isFlying;

    private Vector2 CompassCenter => new((float)Bounds.Width - 48, 48);

    protected override void Zoom(Vector2 point, float notches)
    {
        Orbit.Distance *= MathF.Pow(0.85f, notches);
        Redraw();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (_isFlying && _held.Add(e.Key) && !_flight.IsEnabled)
        {
            _flownAt = Environment.TickCount64;
            _flight.Start();
        }
        else if (!IsDragging)
        {
            ChangeView(e.Key, e.KeyModifiers == KeyModifiers.None ? 1 : -1);
        }

        base.OnKeyDown(e);
    }

    protected override void OnKeyUp(KeyEventArgs e) => _held.Remove(e.Key);

    private void DrawCompass(DrawingContext context)
    {
        foreach (var (axis, sign, at) in CompassPoints())
        {
            if (sign > 0)
            {
                context.DrawLine(Palette.Axes[axis].Pen(2), CompassCenter.ToPoint(), at.ToPoint());
            }

            context.DrawEllipse(
                sign > 0 ? Palette.Axes[axis] : Palette.Axes[axis].Faded(0.4),
                null,
                at.ToPoint(),
                sign > 0 ? 8 : 6,
                sign > 0 ? 8 : 6);
            context.DrawLabel(
                sign > 0 ? "XYZ"[axis].ToString() : "",
                Palette.Window,
                at.ToPoint() - new Point(3.5, 0),
                size: 10.5);
        }
    }

    /// <summary>The ends of the compass's axes, the farthest first.</summary>
    private IEnumerable<(int Axis, int Sign, Vector2 At)> CompassPoints()
    {
        var turn = Orbit.Turn;
        return Enumerable
            .Range(0, 6)
            .Select(end => (Axis: end / 2, Sign: 1 - (end % 2 * 2)))
            .OrderBy(end => turn.Z[end.Axis] * end.Sign)
            .Select(end =>
                (end.Axis, end.Sign, CompassCenter + (new Vector2(turn.X[end.Axis], -turn.Y[end.Axis]) * end.Sign * 30))
            );
    }

    /// <summary>Follows the keypad. With a modifier, whose sign is -1, an axis is seen from its other end.</summary>
    private void ChangeView(Key key, int sign)
    {
        switch (key)
        {
            case Key.NumPad3 or Key.D3:
                LookAlong(0, sign);
                break;
            case Key.NumPad7 or Key.D7:
                LookAlong(1, sign);
                break;
            case Key.NumPad1 or Key.D1:
                LookAlong(2, sign);
                break;
            case Key.NumPad5 or Key.D5:
                Orbit.IsOrthographic = !Orbit.IsOrthographic;
                Redraw();
                break;
            case Key.O when sign > 0:
                Orbit.Target = Vector3.Zero;
                Redraw();
                break;
        }
    }

    private void LookAlong(int axis, int sign)
    {
        (Orbit.Yaw, Orbit.Pitch) = axis switch
        {
            0 => (90 * sign, 0),
            1 => (0, -90 * sign),
            _ => (sign > 0 ? 0 : 180, 0),
        };
        Orbit.IsOrthographic = true;
        Redraw();
    }

    private ViewDrag Steering(Vector2 last, Action<Vector2, KeyModifiers> steer) =>
        new(
            (point, held) =>
            {
                steer(point - last, held);
                last = point;
                Redraw();
            });

    private void Steer(Vector2 moved, KeyModifiers held)
    {
        if (held.HasFlag(KeyModifiers.Shift))
        {
            Orbit.Target +=
                ((Orbit.Turn.Y * moved.Y) - (Orbit.Turn.X * moved.X)).AsVector3() * Orbit.Height / PixelSize.Y;
        }
        else if (held.HasCommand())
        {
            Orbit.Distance *= MathF.Pow(1.01f, moved.Y);
        }
        else
        {
            // An axis view is left for perspective again; an orthogonal view that was asked for stays.
            Orbit.IsOrthographic &= Orbit.Yaw % 90 != 0 || Orbit.Pitch % 90 != 0;
            (Orbit.Yaw, Orbit.Pitch) = (Orbit.Yaw - (moved.X * DegreesAPixel), Orbit.Pitch - (moved.Y * DegreesAPixel));
        }
    }

    private void Fly()
    {
        float Axis(Key less, Key more) => (_held.Contains(more) ? 1 : 0) - (_held.Contains(less) ? 1 : 0);
        float seconds = Math.Min(Environment.TickCount64 - _flownAt, 200) / 1000f;
        float speed =
            Math.Max(Orbit.Distance * 0.7f, 3)
            * (_held.Contains(Key.LeftShift) || _held.Contains(Key.RightShift) ? 3 : 1);
        var way =
            Vector3.TransformNormal(new Vector3(Axis(Key.A, Key.D), 0, Axis(Key.W, Key.S)), Orbit.Turn)
            + (Vector3.UnitY * Axis(Key.Q, Key.E));
        (Orbit.Target, _flownAt, _flight.IsEnabled) = (
            Orbit.Target + (way * speed * seconds),
            Environment.TickCount64,
            _held.Count > 0);
        Redraw();
    }

    private void Land()
    {
        _isFlying = false;
        _held.Clear();
        _flight.Stop();
    }
}
