namespace RetroEngine;

/// <summary>What an <see cref="InputEvent"/> reports. Replays store these numbers, and more may come.</summary>
public enum InputEventKind
{
    /// <summary>A key went down, repeated or came up.</summary>
    Key = 0,

    /// <summary>A character was typed.</summary>
    Text = 1,

    /// <summary>The mouse moved.</summary>
    MouseMove = 2,

    /// <summary>A mouse button went down or came up.</summary>
    MouseButton = 3,

    /// <summary>The mouse wheel turned.</summary>
    Wheel = 4,

    /// <summary>A gamepad was plugged in.</summary>
    PadConnected = 5,

    /// <summary>A gamepad was unplugged.</summary>
    PadDisconnected = 6,

    /// <summary>A gamepad button went down or came up.</summary>
    PadButton = 7,

    /// <summary>A stick or trigger moved.</summary>
    PadAxis = 8,

    /// <summary>The window gained or lost the focus.</summary>
    Focus = 9,

    /// <summary>Code set an action's strength, whatever its bindings.</summary>
    Action = 10,

    // InputEvent keeps 11 and 12 for the window, so the next kind is 13.
}
