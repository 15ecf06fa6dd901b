namespace RetroEngine.Lua.Tests;

/// <summary>A game's own enum.</summary>
public enum Mood
{
    Calm,
    VeryAngry,
}

/// <summary>A game's own component.</summary>
[Component]
public struct Creature()
{
    /// <summary>A whole number with limits.</summary>
    [Limits(0, 10)]
    public int HitPoints = 3;

    /// <summary>A flag.</summary>
    public bool Flies;

    /// <summary>An enum.</summary>
    public Mood Mood;

    /// <summary>Text.</summary>
    public string Title = "bat";

    /// <summary>A colour.</summary>
    public Color Tint = Color.White;

    /// <summary>A list.</summary>
    public Vector2[] Route = [];

    /// <summary>A file.</summary>
    public Asset<Scene>? Drop;
}
