using System.Text;

namespace RetroEngine;

/// <summary>One thing that a device did; devices, replays and tests all reach a game through these.</summary>
public readonly record struct InputEvent
{
    // Kinds that only the window sends. Replays hold them, and games do not see them.
    internal const InputEventKind KeyLabelKind = (InputEventKind)11;
    internal const InputEventKind FullscreenKind = (InputEventKind)12;

    private const float Up = 0;
    private const float Down = 1;
    private const float Repeat = 2;

    internal InputEvent(InputEventKind kind, int code = 0, float value = 0, int device = 0)
    {
        Kind = kind;
        Code = code;
        Value = value;
        Device = device;
    }

    /// <summary>What happened, which decides what the other properties hold.</summary>
    public InputEventKind Kind { get; }

    /// <summary>The key of a key event, and otherwise <see cref="Key.None"/>.</summary>
    public Key Key => Kind == InputEventKind.Key ? (Key)Code : Key.None;

    /// <summary>The button of a mouse button event, and otherwise null.</summary>
    public MouseButton? MouseButton => Kind == InputEventKind.MouseButton ? (MouseButton)Code : null;

    /// <summary>The button of a pad button event, and otherwise null.</summary>
    public PadButton? PadButton => Kind == InputEventKind.PadButton ? (PadButton)Code : null;

    /// <summary>The stick's axis or the trigger of a pad axis event, and otherwise null.</summary>
    public PadAxis? PadAxis => Kind == InputEventKind.PadAxis ? (PadAxis)Code : null;

    /// <summary>The character of a text event, and otherwise null.</summary>
    public Rune? Character => Kind == InputEventKind.Text && Rune.IsValid(Code) ? new Rune(Code) : null;

    /// <summary>The action of an action event, and otherwise null.</summary>
    public string? ActionName => Kind == InputEventKind.Action ? Name : null;

    /// <summary>Whether a key or button went down, or a key repeated.</summary>
    public bool IsDown =>
        Kind is InputEventKind.Key or InputEventKind.MouseButton or InputEventKind.PadButton && Value > Up;

    /// <summary>Whether the system repeated a held key.</summary>
    public bool IsRepeat => Kind == InputEventKind.Key && Value == Repeat;

    /// <summary>Whether this is a focus event by which the window gained the focus.</summary>
    public bool HasFocus => Kind == InputEventKind.Focus && Value > 0;

    /// <summary>Where a pad's axis stands, from -1 to 1, or an action's strength; otherwise 0.</summary>
    public float Amount => Kind is InputEventKind.PadAxis or InputEventKind.Action ? Value : 0;

    /// <summary>Where the mouse has moved to, in screen pixels; zero for other events.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>How far the mouse moved, or the notches that its wheel turned; zero for other events.</summary>
    public Vector2 Motion { get; internal init; }

    /// <summary>The id of the gamepad of a pad's event, which is not its player's number; otherwise null.</summary>
    public int? Pad => Kind is >= InputEventKind.PadConnected and <= InputEventKind.PadAxis ? Device : null;

    /// <summary>The player of an action event, from 1, and otherwise 0.</summary>
    public int Player => Kind == InputEventKind.Action ? Math.Clamp(Device, 1, Input.MaxPlayers) : 0;

    /// <summary>As replays store it: the key, button, axis, character, or a pad's identity.</summary>
    internal int Code { get; }

    /// <summary>As replays store it: up, down or repeat, off or on, or an amount.</summary>
    internal float Value { get; }

    /// <summary>As replays store it: the gamepad's id, or the player of an action.</summary>
    internal int Device { get; }

    /// <summary>As replays store it: the action's name, or what is printed on a key.</summary>
    internal string? Name { get; init; }

    /// <summary>False for the window's own kinds, and for those of a later version's replay.</summary>
    internal bool IsForGames => Kind is >= InputEventKind.Key and <= InputEventKind.Action;

    internal bool IsFinite => float.IsFinite(Value + Vector2.Sum(Position) + Vector2.Sum(Motion));

    /// <summary>A key goes down, or repeats while held.</summary>
    public static InputEvent KeyDown(Key key, bool repeat = false) =>
        new(InputEventKind.Key, (int)key, repeat ? Repeat : Down);

    /// <summary>A key comes up.</summary>
    public static InputEvent KeyUp(Key key) => new(InputEventKind.Key, (int)key, Up);

    /// <summary>A character is typed.</summary>
    public static InputEvent Text(Rune character) => new(InputEventKind.Text, character.Value);

    /// <summary>A character is typed.</summary>
    public static InputEvent Text(char character) => new(InputEventKind.Text, character);

    /// <summary>The mouse moves to a position in screen pixels.</summary>
    public static InputEvent MouseMove(Vector2 position, Vector2 motion = default) =>
        new(InputEventKind.MouseMove) { Position = position, Motion = motion };

    /// <summary>A mouse button goes down.</summary>
    public static InputEvent MouseDown(MouseButton button) => new(InputEventKind.MouseButton, (int)button, Down);

    /// <summary>A mouse button comes up.</summary>
    public static InputEvent MouseUp(MouseButton button) => new(InputEventKind.MouseButton, (int)button, Up);

    /// <summary>The wheel turns by some notches; positive y is away from the user.</summary>
    public static InputEvent Wheel(Vector2 notches) => new(InputEventKind.Wheel) { Motion = notches };

    /// <summary>
    /// A gamepad is plugged in; one that returns with the same identity gets its old slot if it is free.
    /// </summary>
    public static InputEvent PadConnected(int pad, int identity = 0) =>
        new(InputEventKind.PadConnected, identity, device: pad);

    /// <summary>A gamepad is unplugged.</summary>
    public static InputEvent PadDisconnected(int pad) => new(InputEventKind.PadDisconnected, device: pad);

    /// <summary>A gamepad button goes down.</summary>
    public static InputEvent PadDown(PadButton button, int pad = 0) =>
        new(InputEventKind.PadButton, (int)button, Down, pad);

    /// <summary>A gamepad button comes up.</summary>
    public static InputEvent PadUp(PadButton button, int pad = 0) =>
        new(InputEventKind.PadButton, (int)button, Up, pad);

    /// <summary>A stick moves to between -1 and 1, or a trigger to between 0 and 1.</summary>
    public static InputEvent PadMove(PadAxis axis, float value, int pad = 0) =>
        new(InputEventKind.PadAxis, (int)axis, value, pad);

    /// <summary>The window gains or loses the focus.</summary>
    public static InputEvent Focus(bool focused) => new(InputEventKind.Focus, value: focused ? 1 : 0);

    /// <summary>Holds an action at a strength from 0 to 1 until the next such event, for tests and bots.</summary>
    public static InputEvent Action(string action, float strength, int player = 1) =>
        new(InputEventKind.Action, value: strength, device: player) { Name = action };

    /// <summary>The keyboard layout prints a certain character on a key.</summary>
    internal static InputEvent KeyLabel(Key key, string label) => new(KeyLabelKind, (int)key) { Name = label };

    /// <summary>The desktop has put the window into or out of fullscreen.</summary>
    internal static InputEvent Fullscreen(bool on) => new(FullscreenKind, value: on ? 1 : 0);
}
