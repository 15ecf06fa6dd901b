using System.Runtime.InteropServices;

namespace RetroEngine;

// The devices themselves, for text fields, pointers and debug keys.
public sealed partial class Input
{
    private readonly DeviceState _devices = new();
    private readonly List<char> _text = new(32);

    /// <summary>The characters typed in this tick; the window sends them only while <see cref="WantsText"/>.</summary>
    public ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    /// <summary>Set while a text field has the focus: keys then type, and those that do drive no action.</summary>
    public bool WantsText { get; set; }

    /// <summary>Text that the player has copied, until the window puts it on the clipboard.</summary>
    internal string? Copied { get; set; }

    /// <summary>Where the mouse is, in screen pixels; over the window's borders it lies outside the screen.</summary>
    public Vector2 MousePosition { get; private set; }

    /// <summary>How far the mouse moved in this tick: in screen pixels, or in the desktop's while captured.</summary>
    public Vector2 MouseMotion { get; private set; }

    /// <summary>The notches that the wheel turned in this tick; positive y is away from the user.</summary>
    public Vector2 Wheel { get; private set; }

    /// <summary>Whether the pointer shows, hides or is captured.</summary>
    public MouseMode MouseMode { get; set; }

    /// <summary>The kind of device on which something was last pressed.</summary>
    public InputDevice LastDevice { get; private set; }

    /// <summary>Whether the window has the focus.</summary>
    public bool HasFocus { get; private set; } = true;

    /// <summary>Whether a key is held; a tap between two ticks counts for one tick.</summary>
    public bool IsKeyPressed(Key key) => _devices[key].IsDown;

    /// <summary>Whether a key went down in this tick.</summary>
    public bool KeyJustPressed(Key key) => _devices[key].JustPressed;

    /// <summary>Whether a key came up in this tick.</summary>
    public bool KeyJustReleased(Key key) => _devices[key].JustReleased;

    /// <summary>Whether a mouse button is held; a click between two ticks counts for one tick.</summary>
    public bool IsMousePressed(MouseButton button) => _devices[button].IsDown;

    /// <summary>Whether a mouse button went down in this tick.</summary>
    public bool MouseJustPressed(MouseButton button) => _devices[button].JustPressed;

    /// <summary>Whether a mouse button came up in this tick.</summary>
    public bool MouseJustReleased(MouseButton button) => _devices[button].JustReleased;

    /// <summary>Whether a player's slot, from 1, holds a gamepad.</summary>
    public bool HasPad(int player) => player is >= 1 and <= MaxPlayers && _devices.Pads.IsConnected(player);
}
