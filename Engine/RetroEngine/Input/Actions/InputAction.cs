namespace RetroEngine;

/// <summary>A named action with its bindings, and its state for each player.</summary>
internal sealed class InputAction(string name)
{
    public const float DefaultDeadZone = 0.2f;
    public const string DeadZoneRule = "a dead zone is at least 0 and less than 1";

    /// <summary>The index in <see cref="States"/> that follows whichever player pushes hardest.</summary>
    public const int Anyone = 0;

    public string Name => name;

    public bool IsForUI { get; } = name.StartsWith("ui_", StringComparison.Ordinal);

    /// <summary>The project's bindings.</summary>
    public Binding[] Defaults { get; set; } = [];

    /// <summary>The bindings in use: the player's, or else the defaults.</summary>
    public Binding[] Bindings { get; set; } = [];

    public float DeadZone { get; set; }

    public ActionState[] States { get; } = new ActionState[Input.MaxPlayers + 1];

    public static bool IsDeadZone(float share) => share is >= 0 and < 1;

    public void BeginTick()
    {
        foreach (ref var state in States.AsSpan())
        {
            state.BeginTick();
        }
    }

    public void Update(DeviceState devices)
    {
        float strongest = 0;
        for (int player = 1; player < States.Length; player++)
        {
            float level = LevelOf(player, devices);
            States[player].Set(level, DeadZone);
            strongest = Math.Max(strongest, level);
        }

        States[Anyone].Set(strongest, DeadZone);
    }

    public bool Uses(Binding control)
    {
        foreach (var binding in Bindings)
        {
            if (binding.Control == control.Control)
            {
                return true;
            }
        }

        return false;
    }

    public void Consume()
    {
        foreach (ref var state in States.AsSpan())
        {
            state.Consume();
        }
    }

    private float LevelOf(int player, DeviceState devices)
    {
        // An injected strength is what the game reads back, so it starts where the dead zone ends.
        float injected = States[player].Injected;
        float level = injected > 0 ? Math.Min(1, DeadZone + (injected * (1 - DeadZone))) : 0;
        foreach (var binding in Bindings)
        {
            if (binding.Serves(player))
            {
                level = Math.Max(level, devices.Read(binding, player));
            }
        }

        return level;
    }
}
