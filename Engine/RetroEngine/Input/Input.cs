namespace RetroEngine;

/// <summary>What the players do in this tick: as named actions, and on the devices themselves.</summary>
/// <remarks>
/// Players count from 1 to <see cref="MaxPlayers"/>, and 0 means anyone. A member that is given another player, or an
/// unknown action, throws an <see cref="ArgumentException"/>.
/// </remarks>
public sealed class Input
{
    /// <summary>The highest player number; players count from 1.</summary>
    public const int MaxPlayers = 8;

    private readonly DeviceState _devices = new();
    private readonly EventQueue _queue = new();
    private readonly ControlHints _hints = new();
    private readonly ActionMap _actions;
    private readonly Rebinder _rebinder;
    private readonly EventReader _reader;

    internal Input(Settings settings)
    {
        _actions = new ActionMap(_devices);
        _rebinder = new Rebinder(settings, _devices);
        _reader = new EventReader(_devices, _actions, _rebinder, _hints);
    }

    /// <summary>The names of all actions: the built-in <c>ui_</c> ones, then the project's.</summary>
    public IReadOnlyList<string> Actions => _actions.Names;

    /// <summary>The events of this tick, in the order in which they happened.</summary>
    public ReadOnlySpan<InputEvent> Events => _queue.Current;

    /// <summary>The characters typed in this tick; the window sends them only while <see cref="WantsText"/>.</summary>
    public ReadOnlySpan<char> Text => _devices.Text;

    /// <summary>Set while a text field has the focus: keys then type, and those that do drive no action.</summary>
    public bool WantsText
    {
        get => _devices.IsTyping;
        set => _devices.IsTyping = value;
    }

    /// <summary>Where the mouse is, in screen pixels; over the window's borders it lies outside the screen.</summary>
    public Vector2 MousePosition => _devices.MousePosition;

    /// <summary>How far the mouse moved in this tick: in screen pixels, or in the desktop's while captured.</summary>
    public Vector2 MouseMotion => _devices.MouseMotion;

    /// <summary>The notches that the wheel turned in this tick; positive y is away from the user.</summary>
    public Vector2 Wheel => _devices.Wheel;

    /// <summary>Whether the pointer shows, hides or is captured.</summary>
    public MouseMode MouseMode { get; set; }

    /// <summary>The kind of device on which something was last pressed.</summary>
    public InputDevice LastDevice => _devices.LastDevice;

    /// <summary>Whether the window has the focus.</summary>
    public bool HasFocus => _devices.HasFocus;

    /// <summary>Whether <see cref="ListenFor"/> still waits for a control.</summary>
    public bool IsListening => _rebinder.IsListening;

    /// <summary>Sees, and may replace, each tick's events before they count: how replays record and play.</summary>
    internal Action<List<InputEvent>>? Intercept { get; set; }

    /// <summary>Text that the player has copied, until the window puts it on the clipboard.</summary>
    internal string? Copied { get; set; }

    /// <summary>Whether Enter went down in this tick at a moment when Alt was held.</summary>
    internal bool AltEnterPressed => _reader.AltEnterPressed;

    /// <summary>Whether the desktop made the window fullscreen or ended that in this tick, if it did either.</summary>
    internal bool? DesktopFullscreen => _reader.DesktopFullscreen;

    internal bool IsShiftPressed => IsKeyPressed(Key.LeftShift) || IsKeyPressed(Key.RightShift);

    /// <summary>Whether an action of this name exists.</summary>
    public bool HasAction(string action) => _actions.TryFind(action) is not null;

    /// <summary>Defines an action or replaces its defaults; bindings that the player chose still win.</summary>
    /// <param name="action">Its name. One that begins with <c>ui_</c> is still heard while a modal is open.</param>
    /// <param name="bindings">The controls that drive it until the player chooses others.</param>
    /// <param name="deadZone">How far a stick moves before it counts: at least 0, and less than 1.</param>
    public void AddAction(string action, IEnumerable<Binding> bindings, float deadZone = InputAction.DefaultDeadZone)
    {
        ArgumentException.ThrowIfNullOrEmpty(action);
        ArgumentNullException.ThrowIfNull(bindings);
        if (!InputAction.IsDeadZone(deadZone))
        {
            throw new ArgumentOutOfRangeException(nameof(deadZone), InputAction.DeadZoneRule);
        }

        var entry = _actions.FindOrAdd(action);
        entry.Defaults = [.. bindings];
        entry.DeadZone = deadZone;
        _rebinder.Restore(entry);
    }

    /// <summary>Whether an action is held; a tap between two ticks counts for one tick.</summary>
    public bool IsPressed(string action, int player = 0) => _actions.State(action, player).IsPressed;

    /// <summary>Whether an action began in this tick.</summary>
    public bool JustPressed(string action, int player = 0) => _actions.State(action, player).JustPressed;

    /// <summary>Whether an action ended in this tick.</summary>
    public bool JustReleased(string action, int player = 0) => _actions.State(action, player).JustReleased;

    /// <summary>True when an action begins, and twelve times a second once it is held for 0.4 s.</summary>
    public bool Repeated(string action, int player = 0) => _actions.State(action, player).Repeated;

    /// <summary>How far an action is pushed beyond its dead zone, from 0 to 1.</summary>
    public float Strength(string action, int player = 0) => _actions.Strength(action, player);

    /// <summary>The strength of one action less that of its opposite, from -1 to 1.</summary>
    public float Axis(string negative, string positive, int player = 0) =>
        Strength(positive, player) - Strength(negative, player);

    /// <summary>Four actions as a direction with y down, at most 1 long, with a round dead zone.</summary>
    public Vector2 Vector(string left, string right, string up, string down, int player = 0) =>
        _actions.Vector(left, right, up, down, player);

    /// <summary>Hides an action's press until it ends, from it and from the actions that share its controls.</summary>
    public void Consume(string action) => _actions.Consume(_actions.Find(action));

    /// <summary>Hides a control's press from every action until it ends, as a menu does with a click.</summary>
    public void Consume(Binding control) => _actions.Consume(control);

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

    /// <summary>Whether a player's slot, from 1, holds a gamepad; false for any other number.</summary>
    public bool HasPad(int player) => player is >= 1 and <= MaxPlayers && _devices.Pads.IsConnected(player);

    /// <summary>The controls that drive an action now.</summary>
    public IReadOnlyList<Binding> Bindings(string action) => _actions.Find(action).Bindings;

    /// <summary>Replaces an action's controls, in this run and later ones.</summary>
    public void Rebind(string action, params IEnumerable<Binding> bindings) =>
        _rebinder.Rebind(_actions.Find(action), bindings);

    /// <summary>Returns one action, or with null all of them, to the project's controls.</summary>
    public void ResetBindings(string? action = null)
    {
        foreach (var entry in action is null ? _actions.All : [_actions.Find(action)])
        {
            _rebinder.Reset(entry);
        }
    }

    /// <summary>
    /// Lets the next control that is pressed replace the action's first one on the same device; Escape cancels.
    /// </summary>
    public void ListenFor(string action, int player = 0)
    {
        ActionMap.CheckPlayer(player);
        _rebinder.Listen(_actions.Find(action), player);
    }

    /// <summary>Ends <see cref="ListenFor"/> without a change.</summary>
    public void StopListening() => _rebinder.StopListening();

    /// <summary>Names an action's control on the device in use, such as "Space" or "A"; empty if it has none.</summary>
    public string Hint(string action, int player = 0) => Hint(action, LastDevice, player);

    /// <summary>Names an action's control on a device, or on another if it has none there.</summary>
    public string Hint(string action, InputDevice device, int player = 0)
    {
        ActionMap.CheckPlayer(player);
        return _hints.Of(_actions.Find(action), device, player);
    }

    /// <summary>Names a control for the screen; a key is named as the player's keyboard layout prints it.</summary>
    public string Hint(Binding binding) => _hints.Of(binding);

    /// <summary>Queues an event for the next tick; call it on the game's thread.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or the action or player is unknown.</exception>
    public void Send(InputEvent inputEvent)
    {
        if (!inputEvent.IsFinite)
        {
            throw new ArgumentException("an input event holds a number that is not finite", nameof(inputEvent));
        }

        if (inputEvent.Kind == InputEventKind.Action)
        {
            ActionMap.CheckPlayer(inputEvent.Device);
            _ = _actions.Find(inputEvent.Name ?? "");
        }

        _queue.Add(inputEvent);
    }

    internal void BeginTick()
    {
        var events = _queue.BeginTick();
        Intercept?.Invoke(events);
        _reader.Read(events);
        events.RemoveAll(static change => !change.IsForGames);
    }

    /// <summary>Makes every action but the <c>ui_</c> ones read as released for the rest of this tick.</summary>
    internal void MuteGameActions() => _actions.IsGameMuted = true;

    /// <summary>The letter on a key while Ctrl or Command is held, and otherwise null.</summary>
    internal string? ShortcutOf(Key key) => _devices.IsCommandDown ? Hint(Binding.Of(key)) : null;
}
