namespace RetroEngine;

/// <summary>
/// What the players do in this tick, as named actions; wherever a player is asked for, 0 means anyone.
/// </summary>
public sealed partial class Input
{
    /// <summary>The highest player number; players count from 1.</summary>
    public const int MaxPlayers = 8;

    private readonly List<InputAction> _actions = [];
    private readonly Dictionary<string, InputAction> _byName = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];
    private readonly Settings _settings;

    internal Input(Settings settings) => _settings = settings;

    /// <summary>The names of all actions: the built-in <c>ui_</c> ones, then the project's.</summary>
    public IReadOnlyList<string> Actions => _names;

    /// <summary>Whether an action of this name exists.</summary>
    public bool HasAction(string action) => _byName.ContainsKey(action);

    /// <summary>Defines an action or replaces its defaults; bindings that the player chose still win.</summary>
    public void AddAction(string action, IEnumerable<Binding> bindings, float deadZone = InputAction.DefaultDeadZone)
    {
        ArgumentException.ThrowIfNullOrEmpty(action);
        if (deadZone is not (>= 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(nameof(deadZone), "a dead zone is at least 0 and less than 1");
        }

        if (!_byName.TryGetValue(action, out var entry))
        {
            entry = new InputAction(action, [], deadZone);
            _byName.Add(action, entry);
            _actions.Add(entry);
            _names.Add(action);
        }

        entry.Defaults = [.. bindings];
        entry.DeadZone = deadZone;
        entry.Bindings = StoredBindings(action) ?? entry.Defaults;
    }

    /// <summary>Whether an action is held; a tap between two ticks counts for one tick.</summary>
    public bool IsPressed(string action, int player = 0) => State(action, player).IsPressed;

    /// <summary>Whether an action began in this tick.</summary>
    public bool JustPressed(string action, int player = 0) => State(action, player).JustPressed;

    /// <summary>Whether an action ended in this tick.</summary>
    public bool JustReleased(string action, int player = 0) => State(action, player).JustReleased;

    /// <summary>
    /// True when an action begins, and twelve times a second once it is held for 0.4 s, as menus want.
    /// </summary>
    public bool Repeated(string action, int player = 0) => State(action, player).Repeated;

    /// <summary>How far an action is pushed beyond its dead zone, from 0 to 1.</summary>
    public float Strength(string action, int player = 0) =>
        InputAction.Rescale(State(action, player).Level, Find(action).DeadZone);

    /// <summary>The strength of one action less that of its opposite, from -1 to 1.</summary>
    public float Axis(string negative, string positive, int player = 0) =>
        Strength(positive, player) - Strength(negative, player);

    /// <summary>Four actions as a direction with y down, at most 1 long, with a round dead zone.</summary>
    public Vector2 Vector(string left, string right, string up, string down, int player = 0)
    {
        var x = State(right, player).Level - State(left, player).Level;
        var y = State(down, player).Level - State(up, player).Level;
        var length = MathF.Sqrt((x * x) + (y * y));
        var deadZone = (Find(left).DeadZone + Find(right).DeadZone + Find(up).DeadZone + Find(down).DeadZone) / 4;
        return length <= deadZone ? Vector2.Zero : new Vector2(x, y) / length * InputAction.Rescale(length, deadZone);
    }

    /// <summary>Hides an action's press until it ends, from it and from the actions that share its controls.</summary>
    public void Consume(string action)
    {
        var entry = Find(action);
        if (!entry.States[0].IsPressed)
        {
            return;
        }

        entry.Consume();
        foreach (var binding in entry.Bindings)
        {
            if (IsActive(binding))
            {
                Consume(binding);
            }
        }
    }

    /// <summary>Hides a control's press from every action until it ends, as a menu does with a click.</summary>
    public void Consume(Binding control)
    {
        foreach (var action in _actions)
        {
            if (action.Uses(control))
            {
                action.Consume();
            }
        }
    }

    /// <summary>Hides the held controls of an action from the game's actions, but not from the UI's.</summary>
    internal void KeepForUI(string action)
    {
        foreach (var binding in Find(action).Bindings)
        {
            foreach (var other in _actions)
            {
                if (other.Uses(binding) && !other.Name.StartsWith("ui_", StringComparison.Ordinal) && IsActive(binding))
                {
                    other.Consume();
                }
            }
        }
    }

    private bool IsActive(Binding control)
    {
        for (var player = 1; player <= MaxPlayers; player++)
        {
            if (_devices.Read(control, player) > InputAction.DefaultDeadZone)
            {
                return true;
            }
        }

        return _pressedControls.Contains(control with { Player = 0 });
    }

    private ref readonly ActionState State(string action, int player)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(player);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(player, MaxPlayers);
        return ref Find(action).States[player];
    }

    private InputAction Find(string action) => _byName.GetValueOrDefault(action)
        ?? throw new ArgumentException($"unknown action '{action}'" + (NearName.Find(action, _names) is { } near
            ? $"; did you mean '{near}'?"
            : "; add it under [input] in project.toml"));
}
