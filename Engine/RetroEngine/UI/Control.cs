namespace RetroEngine;

/// <summary>
/// Makes a node part of the user interface, and says where it sits. Every widget and container brings one.
/// </summary>
[Component]
[Emits("focus_entered", "It has been given the focus.")]
[Emits("focus_exited", "It has lost the focus.")]
public struct Control()
{
    /// <summary>
    /// Where it sits in its parent, or on the screen. In a container, this aligns it within its cell.
    /// </summary>
    public Anchor Anchor;

    /// <summary>Pixels by which it is moved from there.</summary>
    public Vector2 Position;

    /// <summary>The least size; it grows to hold its content.</summary>
    public Vector2 Size;

    /// <summary>The space kept free around it, across and down.</summary>
    public Vector2 Margin;

    /// <summary>The space kept free inside it, besides the theme's.</summary>
    public Vector2 Padding;

    /// <summary>Whether it takes a share of the room that its row or column has to spare.</summary>
    public bool Expand;

    /// <summary>Whether it and its descendants take input; if not, they are greyed.</summary>
    public bool Enabled = true;

    /// <summary>Whether a widget that takes input can hold the focus; if not, only the mouse works it.</summary>
    public bool Focusable = true;

    /// <summary>Whether it takes the focus when nothing else has it.</summary>
    public bool Autofocus;

    /// <summary>The theme of it and its descendants, instead of the project's.</summary>
    public Asset<Theme>? Theme;

    /// <summary>The name of one of the theme's styles, such as title, muted or hud.</summary>
    public string Style = "";

    /// <summary>Its pixels on the screen after the last tick in which it was shown.</summary>
    [State]
    public Rect Rect;
}
