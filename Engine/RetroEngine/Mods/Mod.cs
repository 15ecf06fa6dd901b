using Semver;

namespace RetroEngine;

/// <summary>A mod that was found, whether or not it is on.</summary>
public sealed class Mod
{
    internal Mod(string path, string id)
    {
        Path = path;
        Id = id;
        Name = id;
    }

    /// <summary>Its folder or file on disk; empty if it is known only from the replay that is playing.</summary>
    public string Path { get; }

    /// <summary>What other mods, saves and messages call it; its file's name if mod.toml cannot be read.</summary>
    public string Id { get; internal set; }

    /// <summary>What players see it as.</summary>
    public string Name { get; internal set; }

    /// <summary>Its version, as mod.toml writes it.</summary>
    public string Version { get; internal set; } = "";

    /// <summary>What it does, in its maker's words.</summary>
    public string Description { get; internal set; } = "";

    /// <summary>Who made it.</summary>
    public string Author { get; internal set; } = "";

    /// <summary>Whether the player wants it on. A change takes effect at the next start.</summary>
    public bool IsEnabled { get; internal set; } = true;

    /// <summary>Whether its files are in use in this run.</summary>
    public bool IsActive => Layer is not null;

    /// <summary>Why it cannot be used, if it cannot.</summary>
    public string? Problem { get; internal set; }

    /// <summary><see cref="Version"/> as ranges compare it; null if it cannot be read.</summary>
    internal SemVersion? ParsedVersion { get; set; }

    internal IReadOnlyList<ModRequirement> Requirements { get; set; } = [];

    /// <summary>Whether it was named on the command line, so that the player's stored choice does not apply.</summary>
    internal bool IsGiven { get; set; }

    /// <summary>What is wrong with its mod.toml.</summary>
    internal FaultList Faults { get; } = new();

    internal FileLayer? Layer { get; set; }
}
