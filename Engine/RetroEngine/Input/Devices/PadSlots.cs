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

    /// <summary>Sets a button, or the axis that a control is half of, and returns the value that it had.</summary>
    public float Move(int pad, Binding control, float value)
    {
        // Tests and bots need not plug a pad in first.
        if (value != 0 && Find(pad) is null)
        {
            Connect(pad, identity: 0);
        }

        if (IndexOf(control) is not { } index || Find(pad) is not { } slot)
        {
            return 0;
        }

        float before = slot.Values[index];
        slot.Values[index] = Math.Clamp(value, -1, 1);
        return before;
    }

    public float Read(Binding binding, int player)
    {
        float value = IndexOf(binding) is { } index ? _slots[player - 1].Values[index] : 0;
        return binding.Direction == 0 ? value : Math.Max(0, value * binding.Direction);
    }

    /// <summary>The player whose slot a pad has, or 0 if it has none.</summary>
    public int PlayerOf(int pad) => Find(pad) is { } slot ? Array.IndexOf(_slots, slot) + 1 : 0;

    public void ReleaseAll()
    {
        foreach (var slot in _slots)
        {
            Array.Clear(slot.Values);
        }
    }

    /// <summary>A control's place in a slot's values; null for one that the enums lack, such as a paddle.</summary>
    private static int? IndexOf(Binding control)
    {
        if (control.Direction == 0)
        {
            return (uint)control.Code < ButtonCount ? control.Code : null;
        }

        return (uint)control.Code < AxisCount ? ButtonCount + control.Code : null;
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

    /// <summary>One player's pad: its buttons, then its axes. The identity stays when it is unplugged.</summary>
    private sealed class Slot
    {
        public int? Pad { get; set; }

        public int Identity { get; set; }

        public float[] Values { get; } = new float[ButtonCount + AxisCount];
    }
}
