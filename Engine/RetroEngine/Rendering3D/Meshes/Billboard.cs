namespace RetroEngine;

/// <summary>How a mesh turns to face whoever looks at it.</summary>
public enum Billboard
{
    /// <summary>It does not.</summary>
    Off,

    /// <summary>It lies flat to the screen: sparks, glows.</summary>
    Full,

    /// <summary>It turns only about the world's y axis: trees, people.</summary>
    Upright,
}
