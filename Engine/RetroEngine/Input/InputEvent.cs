using System.Text;

namespace RetroEngine;

/// <summary>One thing that a device did; devices, replays and tests all reach a game through these.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Code">The key, button, axis or character, as a number.</param>
/// <param name="Value">1 for down, 0 for up and 2 for a repeat, or the position of an axis.</param>
/// <param name="Device">The gamepad's id, or the player of an action.</param>
/// <param name="Position">Where the mouse is, in screen pixels.</param>
/// <param name="Motion">How far the mouse or its wheel moved.</param>
/// <param name="Name">The action's name, or what is printed on a key.</param>
public readonly record struct InputEvent(
    InputEventKind Kind,
    int Code = 0,
    float Value = 0,
    int Device = 0,
    Vector2 Position = default,
    Vector2 Motion = default,
    string? Name = null)
{
    private const float Repeat = 2;

    /// <summary>The key of a key event, and otherwise <see cref="Key.None"/>.</summary>
    public Key Key => Kind == InputEventKind.Key ? (Key)Code : Key.None;

    /// <summary>Whether a key or button went down or repeated.</summary>
    public bool IsDown => Value > 0;

    /// <summary>Whether the system repeated a held key.</summary>
    public bool IsRepeat => Kind == InputEventKind.Key && Value == Repeat;

    /// <summary>A key goes down, or repeats while held.</summary>
    public static InputEvent KeyDown(Key key, bool repeat = false) =>
        new(InputEventKind.Key, (int)key, repeat ? Repeat : 1);

    /// <summary>A key comes up.</summary>
    public static InputEvent KeyUp(Key key) => new(InputEventKind.Key, (int)key);

    /// <summary>A character is typed.</summary>
    public static InputEvent Text(Rune character) => new(InputEventKind.Text, character.Value);

    /// <summary>A character is typed.</summary>
    public static InputEvent Text(char character) => new(InputEventKind.Text, character);

    /// <summary>The mouse moves to a position in screen pixels.</summary>
    public static InputEvent MouseMove(Vector2 position, Vector2 motion = default) =>
        new(InputEventKind.MouseMove, Position: position, Motion: motion);

    /// <summary>A mouse button goes down.</summary>
    public static InputEvent MouseDown(MouseButton button) => new(InputEventKind.MouseButton, (int)button, 1);

    /// <summary>A mouse button comes up.</summary>
    public static InputEvent MouseUp(MouseButton button) => new(InputEventKind.MouseButton, (int)button);

    /// <summary>The wheel turns by some notches; positive y is away from the user.</summary>
    public static InputEvent Wheel(Vector2 notches) => new(InputEventKind.Wheel, Motion: notches);

    /// <summary>
    /// A gamepad is plugged in; one that returns with the same identity gets its old slot if it is free.
    /// </summary>
    public static InputEvent PadConnected(int pad, int identity = 0) =>
        new(InputEventKind.PadConnected, identity, Device: pad);

    /// <summary>A gamepad is unplugged.</summary>
    public static InputEvent PadDisconnected(int pad) => new(InputEventKind.PadDisconnected, Device: pad);

    /// <summary>A gamepad button goes down.</summary>
    public static InputEvent PadDown(PadButton button, int pad = 0) =>
        new(InputEventKind.PadButton, (int)button, 1, pad);

    /// <summary>A gamepad button comes up.</summary>
    public static InputEvent PadUp(PadButton button, int pad = 0) => new(InputEventKind.PadButton, (int)button, 0, pad);

    /// <summary>A stick or trigger moves.</summary>
    public static InputEvent PadMove(PadAxis axis, float value, int pad = 0) =>
        new(InputEventKind.PadAxis, (int)axis, value, pad);

    /// <summary>The window gains or loses the focus.</summary>
    public static InputEvent Focus(bool focused) => new(InputEventKind.Focus, Value: focused ? 1 : 0);

    /// <summary>Holds an action at a strength from 0 to 1 until the next such event, for tests and bots.</summary>
    public static InputEvent Action(string action, float strength, int player = 1) =>
        new(InputEventKind.Action, Value: strength, Device: player, Name: action);

    internal static InputEvent KeyLabel(Key key, string label) => new(InputEventKind.KeyLabel, (int)key, Name: label);

    internal static InputEvent Fullscreen(bool on) => new(InputEventKind.Fullscreen, Value: on ? 1 : 0);
}
