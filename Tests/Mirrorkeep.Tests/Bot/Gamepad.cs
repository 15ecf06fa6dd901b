namespace Mirrorkeep.Tests;

/// <summary>The bot's hands. It sends what a real pad would, and only when something changes.</summary>
internal sealed class Gamepad
{
    private const float DeadZone = 0.2f;
    private const float Notches = 32;

    private readonly App _app;
    private readonly HashSet<PadButton> _held = [];
    private readonly Dictionary<PadAxis, float> _axes = [];

    public Gamepad(App app)
    {
        _app = app;
        app.Input.Send(InputEvent.PadConnected(0));
    }

    public void Hold(PadButton button, bool isHeld)
    {
        bool hasChanged = isHeld ? _held.Add(button) : _held.Remove(button);
        if (hasChanged)
        {
            _app.Input.Send(isHeld ? InputEvent.PadDown(button) : InputEvent.PadUp(button));
        }
    }

    /// <summary>Presses a button in every other tick, for as long as it is wanted.</summary>
    public void Mash(PadButton button, bool isWanted) => Hold(button, isWanted && !_held.Contains(button));

    /// <summary>Tilts the left stick towards a direction in the world, whichever way the camera faces.</summary>
    public void Steer(Vector3 wish)
    {
        float yaw = _app.Adventure.Camera?.Get<FollowCamera>().Yaw ?? 0;
        var stick = new Vector2(Dot(wish, Motion.Heading(yaw - 90)), -Dot(wish, Motion.Heading(yaw)));
        float tilt = Math.Min(Length(stick), 1);
        stick = tilt < 0.02f ? Vector2.Zero : Normalize(stick) * Lerp(DeadZone, 1, tilt);
        Move(PadAxis.LeftX, stick.X);
        Move(PadAxis.LeftY, stick.Y);
    }

    private void Move(PadAxis axis, float value)
    {
        value = MathF.Round(value * Notches) / Notches;
        if (value != _axes.GetValueOrDefault(axis))
        {
            _axes[axis] = value;
            _app.Input.Send(InputEvent.PadMove(axis, value));
        }
    }
}
