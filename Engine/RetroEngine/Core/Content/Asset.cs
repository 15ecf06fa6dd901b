namespace RetroEngine;

/// <summary>A shared handle to something loaded from a file. Its value is replaced when the file changes.</summary>
public abstract class Asset
{
    private protected Asset(string path) => Path = path;

    /// <summary>The file's path from the project's root, or the name given to a value made in code.</summary>
    public string Path { get; }

    /// <summary>Rises each time the value is loaded, so that whatever was made from it can be made again.</summary>
    public int Version { get; private protected set; }

    internal abstract Type Type { get; }

    /// <summary>Every file that the last attempt to load it read or looked for.</summary>
    internal HashSet<string> Files { get; set; } = [];

    /// <summary>Whether it has never loaded, or one of its files has changed since.</summary>
    internal bool IsStale { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Path;

    internal abstract void Replace(object value);
}
