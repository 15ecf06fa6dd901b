namespace RetroEngine;

/// <summary>The player's own bindings: listens for a control, and keeps the choice in the settings.</summary>
internal sealed class Rebinder(Settings settings, DeviceState devices)
{
    private const string SettingPrefix = "input.";

    private InputAction? _listener;
    private int _listeningPlayer;

    public bool IsListening => _listener is not null;

    /// <summary>Gives an action the stored bindings, or its defaults if this version can read none of them.</summary>
    public void Restore(InputAction action) => action.Bindings = Stored(action) ?? action.Defaults;

    public void Rebind(InputAction action, IEnumerable<Binding> bindings)
    {
        action.Bindings = [.. bindings.Distinct()];
        settings.Set(SettingPrefix + action.Name, string.Join(' ', action.Bindings));
        action.Update(devices);
    }

    public void Reset(InputAction action)
    {
        action.Bindings = action.Defaults;
        settings.Remove(SettingPrefix + action.Name);
        action.Update(devices);
    }

    public void Listen(InputAction action, int player)
    {
        _listener = action;
        _listeningPlayer = player;
    }

    public void StopListening() => _listener = null;

    /// <summary>Gives a control that has gone down to the action that listens, if one does.</summary>
    /// <param name="control">The key, button or half of an axis.</param>
    /// <param name="padPlayer">Whose pad it is on; 0 for the keyboard and mouse.</param>
    public void Offer(Binding control, int padPlayer)
    {
        bool isAnotherPlayers = _listeningPlayer != 0 && padPlayer != 0 && padPlayer != _listeningPlayer;
        if (_listener is not { } action || isAnotherPlayers || !BindingNames.IsNamed(control))
        {
            return;
        }

        StopListening();
        if (control != Binding.Of(Key.Escape))
        {
            Rebind(action, ReplaceFirst(action.Bindings, control, _listeningPlayer));
        }
    }

    private static List<Binding> ReplaceFirst(Binding[] before, Binding control, int player)
    {
        List<Binding> bindings = [.. before];
        int index = bindings.FindIndex(old => old.Serves(player) && old.IsWorkedLike(control.Device));
        if (index < 0)
        {
            bindings.Add(control with { Player = player });
        }
        else if (player != 0 && bindings[index] is { Player: 0, Device: InputDevice.Pad } shared)
        {
            // The other players keep the button that they all shared.
            var eachPlayers = Enumerable.Range(1, Input.MaxPlayers)
                .Select(each => (each == player ? control : shared) with { Player = each });
            bindings.RemoveAt(index);
            bindings.InsertRange(index, eachPlayers);
        }
        else
        {
            bindings[index] = control with { Player = bindings[index].Player };
        }

        return bindings;
    }

    private Binding[]? Stored(InputAction action)
    {
        if (settings.Find(SettingPrefix + action.Name) is not DataText { Value: var spellings })
        {
            return null;
        }

        List<Binding> bindings = [];
        foreach (string spelling in spellings.Split(' '))
        {
            if (Binding.TryParse(spelling, out var binding))
            {
                bindings.Add(binding);
            }
        }

        // An empty text is the player's wish for no control at all.
        return bindings.Count > 0 || spellings.Length == 0 ? [.. bindings] : null;
    }
}
