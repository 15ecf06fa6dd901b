namespace RetroEngine;

/// <summary>A kind of device.</summary>
public enum InputDevice
{
    /// <summary>The keyboard.</summary>
    Keyboard = 0,

    /// <summary>The mouse.</summary>
    Mouse = 1,

    /// <summary>A gamepad.</summary>
    Pad = 2,
}
