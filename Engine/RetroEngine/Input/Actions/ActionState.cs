namespace RetroEngine;

/// <summary>One action as one player holds it.</summary>
internal struct ActionState
{
    private const int RepeatDelayTicks = 24;
    private const int RepeatEveryTicks = 5;

    // A stick that rests on the edge of the dead zone must not chatter.
    private const float ReleaseShare = 0.8f;

    private ButtonState _button;
    private float _level;
    private float _peak;
    private int _heldTicks;
    private bool _consumed;

    /// <summary>The strength that code gave it through an action event.</summary>
    public float Injected { get; set; }

    public readonly bool IsPressed => _button.IsDown && !_consumed;

    public readonly bool JustPressed => _button.JustPressed && !_consumed;

    public readonly bool JustReleased => _button.JustReleased && !_consumed;

    public readonly bool Repeated => JustPressed || (_button.Held && !_consumed && IsRepeatDue);

    /// <summary>How far it is pushed, before the dead zone; a tap counts for its whole tick.</summary>
    public readonly float Level => this switch
    {
        { _consumed: true } => 0,
        { _button: { JustPressed: true, Held: false } } => _peak,
        _ => _level,
    };

    private readonly bool IsRepeatDue =>
        _heldTicks >= RepeatDelayTicks && (_heldTicks - RepeatDelayTicks) % RepeatEveryTicks == 0;

    public void BeginTick()
    {
        _button.BeginTick();
        _peak = 0;
        _heldTicks = _button.Held ? _heldTicks + 1 : 0;
        _consumed &= _button.Held;
    }

    public void Set(float level, float deadZone)
    {
        var held = level > (_button.Held ? deadZone * ReleaseShare : deadZone);
        if (held && !_button.Held)
        {
            _heldTicks = 0;
            _consumed = false;
        }

        _button.Set(held);
        _level = level;
        _peak = Math.Max(_peak, level);
    }

    /// <summary>Hides the current press until it ends.</summary>
    public void Consume() => _consumed |= _button.IsDown;
}
