namespace RetroEngine;

/// <summary>A <see cref="RebindButton"/>'s wait for a control, which lasts only while the button can be used.</summary>
internal sealed class RebindWait(Input input, BoxTree boxes)
{
    private Entity _button;
    private bool _wasListening;

    /// <summary>Whether this tick's input is the rebinding's; the press that ends one is not also a command.</summary>
    public bool HasInput => input.IsListening || _wasListening;

    public bool IsWaiting(Box box) => input.IsListening && _button == box.Node.Entity;

    public void Begin(Box box, string action, int player)
    {
        input.ListenFor(action, player);
        _button = box.Node.Entity;
    }

    public void EndTick()
    {
        if (!_button.IsNull && boxes.Find(_button) is not { IsLive: true })
        {
            input.StopListening();
        }

        _wasListening = input.IsListening;
        if (!_wasListening)
        {
            _button = default;
        }
    }
}
