namespace RetroEngine;

/// <summary>How to set up an <see cref="App"/>.</summary>
public sealed record AppOptions
{
    /// <summary>The game's files: a folder, zip, pack or memory. Without any, the game is made in code.</summary>
    public FileSource? Content { get; init; }

    /// <summary>The scene to start in, instead of the project's main scene.</summary>
    public string? Scene { get; init; }

    /// <summary>The screen's size in pixels, instead of the project's.</summary>
    public Vector2I? Size { get; init; }

    /// <summary>The look to draw with, instead of the project's.</summary>
    public string? Look { get; init; }

    /// <summary>How many threads draw; 0 is one a core.</summary>
    public int Threads { get; init; }

    /// <summary>What <see cref="App.Random"/> starts from.</summary>
    public long Seed { get; init; }

    /// <summary>The folder for saves, settings and mods. Without one, they last only as long as the app.</summary>
    public string? UserFolder { get; init; }

    /// <summary>Whether files that change on disk are loaded again.</summary>
    public bool WatchFiles { get; init; }

    /// <summary>Where messages go.</summary>
    public TextWriter Log { get; init; } = Console.Error;

    /// <summary>
    /// For tools that show scenes and never tick: no scene is entered, and one with faults loads as far as it can.
    /// </summary>
    internal bool IsEditing { get; init; }

    /// <summary>A plugin that is built before the engine's own, to supply what they would read from disk.</summary>
    internal IPlugin? FirstPlugin { get; init; }
}
