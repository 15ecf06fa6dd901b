namespace RetroEngine;

// The player's own bindings, which live in the settings, and their names on screen.
public sealed partial class Input
{
    private const string SettingPrefix = "input.";

    private readonly Dictionary<Key, string> _keyLabels = [];
    private InputAction? _listener;
    private int _listenerPlayer;

    /// <summary>Whether <see cref="ListenFor"/> still waits for a control.</summary>
    public bool IsListening => _listener is not null;

    /// <summary>The controls that drive an action now.</summary>
    public IReadOnlyList<Binding> Bindings(string action) => Find(action).Bindings;

    /// <summary>Replaces an action's controls, in this run and later ones.</summary>
    public void Rebind(string action, params IEnumerable<Binding> bindings)
    {
        var entry = Find(action);
        entry.Bindings = [.. bindings.Distinct()];
        _settings.Set(SettingPrefix + action, string.Join(' ', entry.Bindings));
        entry.Update(_devices);
    }

    /// <summary>Returns one action, or all of them, to the project's controls.</summary>
    public void ResetBindings(string? action = null)
    {
        foreach (var entry in action is null ? _actions : [Find(action)])
        {
            entry.Bindings = entry.Defaults;
            _settings.Remove(SettingPrefix + entry.Name);
            entry.Update(_devices);
        }
    }

    /// <summary>
    /// Lets the next control that is pressed replace the action's first one on the same device; Escape cancels.
    /// </summary>
    public void ListenFor(string action, int player = 0)
    {
        _ = State(action, player);
        _listener = Find(action);
        _listenerPlayer = player;
    }

    /// <summary>Ends <see cref="ListenFor"/> without a change.</summary>
    public void StopListening() => _listener = null;

    /// <summary>Names an action's control on the device in use, such as "Space" or "A"; empty if it has none.</summary>
    public string Hint(string action, int player = 0) => Hint(action, LastDevice, player);

    /// <summary>Names an action's control on a device, or on another if it has none there.</summary>
    public string Hint(string action, InputDevice device, int player = 0)
    {
        Binding? fallback = null;
        foreach (var binding in Find(action).Bindings)
        {
            if (binding.Serves(player))
            {
                if (SameHands(binding.Device, device))
                {
                    return Hint(binding);
                }

                fallback ??= binding;
            }
        }

        return fallback is { } other ? Hint(other) : "";
    }

    /// <summary>Names a control for the screen; a key is named as the player's keyboard layout prints it.</summary>
    public string Hint(Binding binding) =>
        binding.Device == InputDevice.Keyboard && _keyLabels.TryGetValue((Key)binding.Code, out var label)
            ? label
            : BindingNames.Label(binding);

    private static bool SameHands(InputDevice a, InputDevice b) => a == InputDevice.Pad == (b == InputDevice.Pad);

    private Binding[]? StoredBindings(string action)
    {
        if (!_settings.Has(SettingPrefix + action))
        {
            return null;
        }

        List<Binding> bindings = [];
        foreach (var spelling in _settings.Get(SettingPrefix + action, "").Split(' '))
        {
            if (Binding.TryParse(spelling, out var binding))
            {
                bindings.Add(binding);
            }
        }

        return [.. bindings];
    }

    private void OfferToListener(Binding control, int padPlayer)
    {
        var fromAnotherPlayer = _listenerPlayer != 0 && padPlayer != 0 && padPlayer != _listenerPlayer;
        if (_listener is { } action && !fromAnotherPlayer && BindingNames.IsNamed(control))
        {
            _listener = null;
            if (control != Binding.Of(Key.Escape))
            {
                ReplaceFirst(action, control, _listenerPlayer);
            }
        }
    }

    private void ReplaceFirst(InputAction action, Binding control, int player)
    {
        List<Binding> bindings = [.. action.Bindings];
        var index = bindings.FindIndex(old => old.Serves(player) && SameHands(old.Device, control.Device));
        if (index < 0)
        {
            bindings.Add(control with { Player = player });
        }
        else if (player != 0 && bindings[index] is { Player: 0, Device: InputDevice.Pad } shared)
        {
            // The other players keep the button that they all shared.
            bindings.RemoveAt(index);
            bindings.InsertRange(index, Enumerable.Range(1, MaxPlayers)
                .Select(each => (each == player ? control : shared) with { Player = each }));
        }
        else
        {
            bindings[index] = control with { Player = bindings[index].Player };
        }

        Rebind(action.Name, bindings);
    }
}
