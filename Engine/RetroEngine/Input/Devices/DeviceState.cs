using System.Runtime.InteropServices;
using System.Text;

namespace RetroEngine;

/// <summary>What the keyboard, mouse and pads hold, as far as the events so far tell.</summary>
internal sealed class DeviceState
{
    private const int KeyCount = 256;

    private readonly ButtonState[] _keys = new ButtonState[KeyCount];
    private readonly bool[] _muted = new bool[KeyCount];
    private readonly ButtonState[] _mouse = new ButtonState[(int)MouseButton.WheelDown + 1];
    private readonly List<Binding> _justPressed = new(16);
    private readonly List<char> _text = new(32);

    public PadSlots Pads { get; } = new();

    public ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    /// <summary>Whether the keys that type are kept from actions.</summary>
    public bool IsTyping { get; set; }

    public Vector2 MousePosition { get; set; }

    public Vector2 MouseMotion { get; set; }

    public Vector2 Wheel { get; set; }

    public InputDevice LastDevice { get; private set; }

    public bool HasFocus { get; set; } = true;

    public bool IsAltHeld => this[Key.LeftAlt].Held || this[Key.RightAlt].Held;

    /// <summary>Whether Ctrl or Command is down, but not as a part of AltGr, for which Windows sends Ctrl.</summary>
    public bool IsCommandDown =>
        (IsEitherDown(Key.LeftCtrl, Key.RightCtrl) || IsEitherDown(Key.LeftSuper, Key.RightSuper))
        && !this[Key.RightAlt].IsDown;

    public ButtonState this[Key key] => (uint)key < KeyCount ? _keys[(int)key] : default;

    public ButtonState this[MouseButton button] => (uint)button < _mouse.Length ? _mouse[(int)button] : default;

    public void BeginTick()
    {
        _text.Clear();
        _justPressed.Clear();
        MouseMotion = default;
        Wheel = default;
        foreach (ref var key in _keys.AsSpan())
        {
            key.BeginTick();
        }

        foreach (ref var button in _mouse.AsSpan())
        {
            button.BeginTick();
        }
    }

    public void Set(Key key, bool held)
    {
        if ((uint)key < KeyCount)
        {
            // Typing and Alt+Enter are not play.
            _muted[(int)key] = key == Key.Enter ? IsAltHeld : IsTyping && Types(key);
            _keys[(int)key].Set(held);
        }
    }

    public void Set(MouseButton button, bool held)
    {
        if ((uint)button < _mouse.Length)
        {
            _mouse[(int)button].Set(held);
        }
    }

    public void Type(Rune character)
    {
        Span<char> units = stackalloc char[2];
        _text.AddRange(units[..character.EncodeToUtf16(units)]);
    }

    public void NotePress(Binding control)
    {
        LastDevice = control.Device;
        _justPressed.Add(control);
    }

    /// <summary>How far a player pushes a control, from 0 to 1, as actions see it.</summary>
    public float Read(Binding binding, int player) => binding.Device switch
    {
        InputDevice.Keyboard => this[(Key)binding.Code].Held && !_muted[binding.Code] ? 1 : 0,
        InputDevice.Mouse => this[(MouseButton)binding.Code].Held ? 1 : 0,
        _ => Pads.Read(binding, player),
    };

    /// <summary>Whether anyone holds a control, or has tapped it in this tick.</summary>
    public bool IsActive(Binding binding)
    {
        for (int player = 1; player <= Input.MaxPlayers; player++)
        {
            if (Read(binding, player) > InputAction.DefaultDeadZone)
            {
                return true;
            }
        }

        return _justPressed.Contains(binding.Control);
    }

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

    private static bool Types(Key key) => key
        is (>= Key.A and <= Key.Digit0)
        or Key.Backspace
        or (>= Key.Space and <= Key.Slash)
        or (>= Key.KeypadDivide and <= Key.IsoBackslash and not Key.KeypadEnter);

    private bool IsEitherDown(Key left, Key right) => this[left].IsDown || this[right].IsDown;
}
