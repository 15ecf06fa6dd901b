using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia.Input;
using Avalonia.Threading;

/// <summary>Godot's ways to move the 3D camera: orbit, pan, zoom, fly, and the keypad's views.</summary>
internal sealed class Steering
{
    private const float DegreesAPixel = 0.3f;
    private const float ZoomANotch = 0.85f;
    private const float ZoomAPixel = 1.01f;

    // Flying covers this share of the distance to the target in a second, and at least so many metres.
    private const float FlightShare = 0.7f;
    private const float MinFlightSpeed = 3;
    private const float HasteFactor = 3;
    private const int MaxStepMilliseconds = 200;

    private readonly Orbit _orbit;
    private readonly Action _redraw;
    private readonly HashSet<Key> _held = [];
    private readonly DispatcherTimer _flight = new() { Interval = TimeSpan.FromSeconds(1.0 / 60) };
    private long _flownAt;

    public Steering(Orbit orbit, Action redraw)
    {
        _orbit = orbit;
        _redraw = redraw;
        _flight.Tick += (_, _) => Fly();
    }

    public bool IsFlying { get; private set; }

    public void Zoom(float notches)
    {
        _orbit.Distance *= PortableMath.Pow(ZoomANotch, notches);
        _redraw();
    }

    /// <summary>A drag that orbits; with Shift it pans, and with Ctrl it zooms.</summary>
    /// <param name="from">Where it starts.</param>
    /// <param name="viewHeight">The viewport's height in pixels.</param>
    /// <param name="click">What to do if the pointer is released without having moved.</param>
    public ViewDrag BeginOrbit(Vector2 from, float viewHeight, Action? click = null)
    {
        bool hasMoved = false;
        var drag = Follow(from, (moved, held) =>
        {
            hasMoved = true;
            Steer(moved, held, viewHeight);
        });

        void End()
        {
            if (!hasMoved)
            {
                click?.Invoke();
                _redraw();
            }
        }

        return drag with { End = End };
    }

    public ViewDrag BeginFlight(Vector2 from)
    {
        IsFlying = true;
        _redraw();
        return Follow(from, (moved, _) => _orbit.Look(moved * DegreesAPixel)) with { End = Land, Cancel = Land };
    }

    /// <summary>Notes a key that is pressed while flying.</summary>
    public void Hold(Key key)
    {
        _held.Add(key);
        if (!_flight.IsEnabled)
        {
            _flownAt = Environment.TickCount64;
            _flight.Start();
        }
    }

    public void Release(Key key) => _held.Remove(key);

    /// <summary>Follows the keypad. With any modifier, an axis is seen from its other end.</summary>
    public void ChangeView(Key key, KeyModifiers held)
    {
        int sign = held == KeyModifiers.None ? 1 : -1;
        switch (key)
        {
            case Key.NumPad3 or Key.D3:
                _orbit.LookAlong(0, sign);
                break;
            case Key.NumPad7 or Key.D7:
                _orbit.LookAlong(1, sign);
                break;
            case Key.NumPad1 or Key.D1:
                _orbit.LookAlong(2, sign);
                break;
            case Key.NumPad5 or Key.D5:
                _orbit.IsOrthographic = !_orbit.IsOrthographic;
                break;
            case Key.O when held == KeyModifiers.None:
                _orbit.Target = Vector3.Zero;
                break;
            default:
                return;
        }

        _redraw();
    }

    public void Land()
    {
        IsFlying = false;
        _held.Clear();
        _flight.Stop();
    }

    private ViewDrag Follow(Vector2 last, Action<Vector2, KeyModifiers> steer) => new((point, held) =>
    {
        steer(point - last, held);
        last = point;
        _redraw();
    });

    private void Steer(Vector2 moved, KeyModifiers held, float viewHeight)
    {
        if (held.HasFlag(KeyModifiers.Shift))
        {
            var way = (_orbit.Turn.Y * moved.Y) - (_orbit.Turn.X * moved.X);
            _orbit.Target += way.AsVector3() * _orbit.Height / viewHeight;
        }
        else if (held.HasCommand())
        {
            _orbit.Distance *= PortableMath.Pow(ZoomAPixel, moved.Y);
        }
        else
        {
            // An axis view is left for perspective again; an orthogonal view that was asked for stays.
            bool isOnAxis = _orbit.Yaw % 90 == 0 && _orbit.Pitch % 90 == 0;
            _orbit.IsOrthographic &= !isOnAxis;
            _orbit.Swing(moved * DegreesAPixel);
        }
    }

    private void Fly()
    {
        float Axis(Key less, Key more) => (_held.Contains(more) ? 1 : 0) - (_held.Contains(less) ? 1 : 0);

        long now = Environment.TickCount64;
        float seconds = Math.Min(now - _flownAt, MaxStepMilliseconds) / 1000f;
        float haste = _held.Contains(Key.LeftShift) || _held.Contains(Key.RightShift) ? HasteFactor : 1;
        float speed = Math.Max(_orbit.Distance * FlightShare, MinFlightSpeed) * haste;
        var own = new Vector3(Axis(Key.A, Key.D), 0, Axis(Key.W, Key.S));
        var way = PortableMath.TransformDirection(own, _orbit.Turn) + (Vector3.UnitY * Axis(Key.Q, Key.E));
        _orbit.Target += way * speed * seconds;
        _flownAt = now;
        _flight.IsEnabled = _held.Count > 0;
        _redraw();
    }
}
