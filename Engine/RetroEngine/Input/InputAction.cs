namespace RetroEngine;

/// <summary>A named action with its bindings and its state for each player; state 0 stands for anyone.</summary>
internal sealed class InputAction(string name, Binding[] defaults, float deadZone)
{
    public const float DefaultDeadZone = 0.2f;

    public string Name { get; } = name;

    public Binding[] Defaults { get; set; } = defaults;

    public Binding[] Bindings { get; set; } = defaults;

    public float DeadZone { get; set; } = deadZone;

    public ActionState[] States { get; } = new ActionState[Input.MaxPlayers + 1];

    /// <summary>Stretches what lies beyond a dead zone over 0 to 1.</summary>
    public static float Rescale(float level, float deadZone) => Math.Clamp((level - deadZone) / (1 - deadZone), 0, 1);

    public void BeginTick()
    {
        foreach (ref var state in States.AsSpan())
        {
            state.BeginTick();
        }
    }

    public void Update(DeviceState devices)
    {
        var strongest = 0f;
        for (var player = 1; player < States.Length; player++)
        {
            // An injected strength is what the game reads back, so it starts where the dead zone ends.
            var injected = States[player].Injected;
            var level = injected > 0 ? Math.Min(1, DeadZone + (injected * (1 - DeadZone))) : 0;
            foreach (var binding in Bindings)
            {
                if (binding.Serves(player))
                {
                    level = Math.Max(level, devices.Read(binding, player));
                }
            }

            States[player].Set(level, DeadZone);
            strongest = Math.Max(strongest, level);
        }

        States[0].Set(strongest, DeadZone);
    }

    public bool Uses(Binding control)
    {
        foreach (var binding in Bindings)
        {
            if (binding.SameControl(control))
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
}
