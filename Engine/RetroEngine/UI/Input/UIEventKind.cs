namespace RetroEngine;

/// <summary>What a <see cref="UIEvent"/> reports.</summary>
internal enum UIEventKind
{
    /// <summary>Sent to every shown control in each tick, so that it can follow its setting.</summary>
    Refresh,

    /// <summary>A press of ui_accept.</summary>
    Accept,

    /// <summary>A push of the arrows or the stick; the vector is its direction.</summary>
    Step,

    /// <summary>The mouse button has gone down; the vector is where.</summary>
    Press,

    /// <summary>The mouse has moved since its button went down on the control; the vector is where to.</summary>
    Drag,

    /// <summary>The mouse button has come up over the control on which it went down.</summary>
    Click,

    /// <summary>The wheel has turned; the vector is the notches, with y up.</summary>
    Wheel,

    /// <summary>A key has gone down or repeated in a text field.</summary>
    Key,

    /// <summary>A character has been typed in a text field.</summary>
    Text,
}
