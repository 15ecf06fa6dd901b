namespace RetroEngine;

internal enum UIEventKind
{
    /// <summary>Sent to every live control in each tick, so that it can follow its setting.</summary>
    Refresh,
    Accept,

    /// <summary>A push of the arrows or the stick; the vector is its direction.</summary>
    Step,

    /// <summary>The mouse button has gone down; the vector is where.</summary>
    Press,
    Drag,

    /// <summary>The mouse button has come up over the control on which it went down.</summary>
    Click,

    /// <summary>The wheel has turned; the vector is the notches, with y up.</summary>
    Wheel,
    Key,
    Text,
}

/// <summary>Something that the player does to a control.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Vector">A place or a direction.</param>
/// <param name="Code">A key or a character.</param>
internal readonly record struct UIEvent(UIEventKind Kind, Vector2 Vector = default, int Code = 0)
{
    public bool Activates => Kind is UIEventKind.Accept or UIEventKind.Click;
}
