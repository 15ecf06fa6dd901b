namespace RetroEngine;

/// <summary>
/// Shows a control over the others only while it is open, and gives it all input, in a pause too: the game then hears
/// only the actions whose names begin with ui_.
/// </summary>
[Component, Requires<Control>]
[Emits("opened", "It has opened.")]
[Emits("closed", "It has closed.")]
public struct Modal()
{
    /// <summary>
    /// Whether it is shown. The methods open and close set it; close also works from any node inside.
    /// </summary>
    public bool Open;

    /// <summary>An input action that opens it while no modal is open, and closes it again, such as ui_pause.</summary>
    public string Action = "";

    /// <summary>Whether the game is paused while it is open.</summary>
    public bool Pauses;

    /// <summary>Whether ui_cancel and its action close it.</summary>
    public bool Closable = true;
}
