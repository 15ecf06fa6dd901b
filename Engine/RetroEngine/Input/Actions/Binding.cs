using System.Globalization;

namespace RetroEngine;

/// <summary>A key, button or stick direction that drives an action, spelled like <c>key:space</c>.</summary>
public readonly record struct Binding
{
    private Binding(InputDevice device, int code, int direction = 0)
    {
        Device = device;
        Code = code;
        Direction = direction;
    }

    /// <summary>The kind of device.</summary>
    public InputDevice Device { get; }

    /// <summary>The only player it serves; with 0 a pad serves its own player, and keys and mouse player 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There can be no such player.</exception>
    public int Player
    {
        get;
        init
        {
            ActionMap.CheckPlayer(value);
            field = value;
        }
    }

    /// <summary>The number of the key, button or axis in its enum.</summary>
    internal int Code { get; }

    /// <summary>The half of a pad's axis, as -1 or 1; 0 for a button.</summary>
    internal int Direction { get; }

    /// <summary>The same key, button or direction, whichever player it serves.</summary>
    internal Binding Control => this with { Player = 0 };

    /// <summary>The binding of a key.</summary>
    public static Binding Of(Key key) => new(InputDevice.Keyboard, (int)key);

    /// <summary>The binding of a mouse button.</summary>
    public static Binding Of(MouseButton button) => new(InputDevice.Mouse, (int)button);

    /// <summary>The binding of a gamepad button.</summary>
    public static Binding Of(PadButton button) => new(InputDevice.Pad, (int)button);

    /// <summary>The binding of the negative or positive half of a stick's axis, or of a trigger.</summary>
    public static Binding Of(PadAxis axis, int direction = 1) =>
        new(InputDevice.Pad, (int)axis, direction < 0 ? -1 : 1);

    /// <summary>Reads a spelling such as <c>key:w</c>, <c>pad:left_stick_up</c> or <c>p2:key:up</c>.</summary>
    /// <exception cref="FormatException">It names no control.</exception>
    public static Binding Parse(string text) =>
        TryParse(text, out var binding) ? binding : throw new FormatException(BindingNames.Complaint(text));

    /// <summary>Reads a spelling, and tells whether it names a control.</summary>
    public static bool TryParse(string text, out Binding binding)
    {
        var player = 0;
        if (text is ['p', >= '1' and <= (char)('0' + Input.MaxPlayers), ':', ..])
        {
            player = text[1] - '0';
            text = text[3..];
        }

        var found = BindingNames.TryFind(text, out var control);
        binding = control with { Player = player };
        return found;
    }

    /// <summary>The spelling that <see cref="Parse"/> reads.</summary>
    public override string ToString() => Player == 0
        ? BindingNames.Spelling(this)
        : string.Create(CultureInfo.InvariantCulture, $"p{Player}:{BindingNames.Spelling(this)}");

    /// <summary>Whether it is on a kind of device, where the keyboard and the mouse count as one.</summary>
    internal bool IsWorkedLike(InputDevice device) => (Device == InputDevice.Pad) == (device == InputDevice.Pad);

    /// <summary>Whether it serves a player, where 0 stands for anyone.</summary>
    internal bool Serves(int player) =>
        player == 0 || Player == player || (Player == 0 && (Device == InputDevice.Pad || player == 1));
}
