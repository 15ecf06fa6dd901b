namespace RetroEngine;

/// <summary>All actions by name, and what the game may read of them.</summary>
internal sealed class ActionMap(DeviceState devices)
{
    private readonly Dictionary<string, InputAction> _byName = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];

    public List<InputAction> All { get; } = [];

    public IReadOnlyList<string> Names => _names;

    /// <summary>Whether only the UI's actions can be read, until the next tick begins.</summary>
    public bool IsGameMuted { get; set; }

    public static void CheckPlayer(int player)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(player);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(player, Input.MaxPlayers);
    }

    public InputAction? TryFind(string name) => _byName.GetValueOrDefault(name);

    public InputAction Find(string name) => TryFind(name) ?? throw new ArgumentException(UnknownMessage(name));

    public InputAction FindOrAdd(string name)
    {
        if (!_byName.TryGetValue(name, out var action))
        {
            action = new InputAction(name);
            _byName.Add(name, action);
            _names.Add(name);
            All.Add(action);
        }

        return action;
    }

    public ActionState State(string name, int player)
    {
        CheckPlayer(player);
        var action = Find(name);
        return IsGameMuted && !action.IsForUI ? default : action.States[player];
    }

    public float Strength(string name, int player) => BeyondDeadZone(State(name, player).Level, Find(name).DeadZone);

    public Vector2 Vector(string left, string right, string up, string down, int player)
    {
        float x = State(right, player).Level - State(left, player).Level;
        float y = State(down, player).Level - State(up, player).Level;
        float length = MathF.Sqrt((x * x) + (y * y));
        float deadZone = (Find(left).DeadZone + Find(right).DeadZone + Find(up).DeadZone + Find(down).DeadZone) / 4;
        return length <= deadZone ? Vector2.Zero : new Vector2(x, y) / length * BeyondDeadZone(length, deadZone);
    }

    public void BeginTick()
    {
        IsGameMuted = false;
        foreach (var action in All)
        {
            action.BeginTick();
        }
    }

    /// <summary>Brings every action into line with the devices.</summary>
    public void Update()
    {
        foreach (var action in All)
        {
            action.Update(devices);
        }
    }

    public void Consume(InputAction action)
    {
        if (!action.States[InputAction.Anyone].IsPressed)
        {
            return;
        }

        action.Consume();
        foreach (var binding in action.Bindings)
        {
            if (devices.IsActive(binding))
            {
                Consume(binding);
            }
        }
    }

    public void Consume(Binding control)
    {
        foreach (var action in All)
        {
            if (action.Uses(control))
            {
                action.Consume();
            }
        }
    }

    public void ConsumeAll()
    {
        foreach (var action in All)
        {
            action.Consume();
        }
    }

    /// <summary>Stretches what lies beyond a dead zone over 0 to 1.</summary>
    private static float BeyondDeadZone(float level, float deadZone) =>
        Math.Clamp((level - deadZone) / (1 - deadZone), 0, 1);

    private string UnknownMessage(string name) => NearName.Find(name, _names) is { } near
        ? $"unknown action '{name}'; did you mean '{near}'?"
        : $"unknown action '{name}'; add it under [input] in project.toml";
}
