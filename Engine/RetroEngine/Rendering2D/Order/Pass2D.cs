namespace RetroEngine;

/// <summary>One picture of the 2D world.</summary>
/// <param name="View">What it looks at.</param>
/// <param name="World">The root of the <see cref="World2D"/> that it shows, or null for the main one.</param>
/// <param name="Layers">The layers that it shows.</param>
/// <param name="IsEditing">Whether every world and layer is laid out flat, without scrolling.</param>
internal readonly record struct Pass2D(
    View2D View,
    Entity World = default,
    Layers2D Layers = Layers2D.All,
    bool IsEditing = false);
