namespace RetroEngine;

/// <summary>What the keyboard, mouse and pads hold, as far as the events so far tell.</summary>
internal sealed class DeviceState
{
    private const int KeyCount = 256;

    private readonly ButtonState[] _keys = new ButtonState[KeyCount];
    private readonly bool[] _muted = new bool[KeyCount];
    private readonly ButtonState[] _mouse = new ButtonState[(int)MouseButton.WheelDown + 1];

    public PadSlots Pads { get; } = new();

    public ButtonState this[Key key] => (uint)key < KeyCount ? _keys[(int)key] : default;

    public ButtonState this[MouseButton button] => (uint)button < _mouse.Length ? _mouse[(int)button] : default;

    public void BeginTick()
    {
        foreach (ref var key in _keys.AsSpan())
        {
            key.BeginTick();
        }

        foreach (ref var button in _mouse.AsSpan())
        {
            button.BeginTick();
        }
    }

    /// <summary>Moves a key; a muted press drives no action, because it is typing or a shortcut.</summary>
    public void Set(Key key, bool held, bool muted)
    {
        if ((uint)key < KeyCount)
        {
            _keys[(int)key].Set(held);
            _muted[(int)key] = muted;
        }
    }

    public void Set(MouseButton button, bool held)
    {
        if ((uint)button < _mouse.Length)
        {
            _mouse[(int)button].Set(held);
        }
    }

    public float Read(Binding binding, int player) => binding.Device switch
    {
        InputDevice.Keyboard => this[(Key)binding.Code].Held && !_muted[binding.Code] ? 1 : 0,
        InputDevice.Mouse => this[(MouseButton)binding.Code].Held ? 1 : 0,
        _ => Pads.Read(binding, player),
    };

    public void ReleaseAll()
    {
        foreach (ref var key in _keys.AsSpan())
        {
            key.Set(false);
        }

        foreach (ref var button in _mouse.AsSpan())
        {
            button.Set(false);
        }

        Pads.ReleaseAll();
    }
}
