namespace RetroEngine;

/// <summary>
/// The background and the light that comes from everywhere. The first visible one in the tree is used.
/// </summary>
[Component("Environment")]
public struct SceneEnvironment()
{
    /// <summary>The colour where nothing is drawn.</summary>
    public Color Background = Color.Black;

    /// <summary>The light that reaches every surface.</summary>
    public Color Ambient = new(0.25f, 0.25f, 0.25f);
}
