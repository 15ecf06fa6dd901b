namespace RetroEngine;

/// <summary>The player flags of one run; null leaves the choice to the replay or the project.</summary>
internal sealed record PlayerOptions
{
    public string? Scene { get; init; }

    public IReadOnlyList<string> Mods { get; init; } = [];

    public bool NoMods { get; init; }

    public string? Look { get; init; }

    public Vector2I? Size { get; init; }

    public int? Threads { get; init; }

    public long? Seed { get; init; }

    public string? UserFolder { get; init; }

    public string? Record { get; init; }

    public string? Replay { get; init; }

    public bool Headless { get; init; }

    public int? Frames { get; init; }

    public int? FramesPerSecond { get; init; }

    public string? Screenshot { get; init; }

    public string? Capture { get; init; }

    public bool Stats { get; init; }
}
