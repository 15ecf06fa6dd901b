namespace RetroEngine;

/// <summary>The states that a section of a theme can have a table for.</summary>
internal enum StyleState
{
    Normal,
    Hover,
    Focus,
    Pressed,
    Disabled,
}
