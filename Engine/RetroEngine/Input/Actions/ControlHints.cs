namespace RetroEngine;

/// <summary>Names controls for the screen, with the letters that the player's keyboard layout prints.</summary>
internal sealed class ControlHints
{
    private readonly Dictionary<Key, string> _keyLabels = [];

    public void SetLabel(Key key, string label) => _keyLabels[key] = label;

    public string Of(Binding binding) =>
        binding.Device == InputDevice.Keyboard && _keyLabels.TryGetValue((Key)binding.Code, out string? label)
            ? label
            : BindingNames.Label(binding);

    public string Of(InputAction action, InputDevice device, int player)
    {
        Binding? fallback = null;
        foreach (var binding in action.Bindings)
        {
            if (!binding.Serves(player))
            {
                continue;
            }

            if (binding.IsWorkedLike(device))
            {
                return Of(binding);
            }

            fallback ??= binding;
        }

        return fallback is { } other ? Of(other) : "";
    }
}
