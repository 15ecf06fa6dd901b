namespace RetroEngine;

/// <summary>Gives each gamepad a player's slot, which it keeps whatever happens to the others.</summary>
internal sealed class PadSlots
{
    private const int ButtonCount = (int)PadButton.DpadRight + 1;
    private const int AxisCount = (int)PadAxis.RightTrigger + 1;

    private readonly Slot[] _slots = [.. Enumerable.Range(0, Input.MaxPlayers).Select(_ => new Slot())];

    public bool IsConnected(int player) => _slots[player - 1].Pad is not null;

    public void Connect(int pad, int identity)
    {
        var slot = Find(pad)
            ?? _slots.FirstOrDefault(free => free.Pad is null && identity != 0 && free.Identity == identity)
            ?? _slots.FirstOrDefault(free => free.Pad is null);
        if (slot is not null)
        {
            slot.Pad = pad;
            slot.Identity = identity;
        }
    }

    public void Disconnect(int pad)
    {
        if (Find(pad) is { } slot)
        {
            slot.Pad = null;
            Array.Clear(slot.Values);
        }
    }

    /// <summary>Applies a button or axis event, and returns the value that the control had before.</summary>
    public float Apply(in InputEvent change)
    {
        var isAxis = change.Kind == InputEventKind.PadAxis;
        if (change.Value != 0 && Find(change.Device) is null)
        {
            Connect(change.Device, 0);
        }

        if ((uint)change.Code >= (isAxis ? AxisCount : ButtonCount) || Find(change.Device) is not { } slot)
        {
            return 0;
        }

        ref var value = ref slot.Values[isAxis ? ButtonCount + change.Code : change.Code];
        var before = value;
        value = Math.Clamp(change.Value, -1, 1);
        return before;
    }

    public float Read(Binding binding, int player)
    {
        var values = _slots[player - 1].Values;
        return binding.Direction == 0
            ? values[binding.Code]
            : Math.Max(0, values[ButtonCount + binding.Code] * binding.Direction);
    }

    public int PlayerOf(int pad) => Find(pad) is { } slot ? Array.IndexOf(_slots, slot) + 1 : 0;

    public void ReleaseAll()
    {
        foreach (var slot in _slots)
        {
            Array.Clear(slot.Values);
        }
    }

    private Slot? Find(int pad)
    {
        foreach (var slot in _slots)
        {
            if (slot.Pad == pad)
            {
                return slot;
            }
        }

        return null;
    }

    private sealed class Slot
    {
        public int? Pad { get; set; }

        public int Identity { get; set; }

        public float[] Values { get; } = new float[ButtonCount + AxisCount];
    }
}
