using System.Collections.Concurrent;

namespace RetroEngine.Assets;

/// <summary>
/// A game's files and those of its mods, seen as one tree in which a later mod's file wins. Any thread may read.
/// </summary>
public sealed class ContentFiles : IFileReader, IDisposable
{
    private readonly ChangeQueue _changes = new(TimeProvider.System);
    private readonly ConcurrentDictionary<string, bool> _warned = new();

    // Replaced whole on each change, so that a loading thread can keep reading the old one.
    private FileLayer[] _layers = [];
    private bool _watching;

    internal ContentFiles()
    {
    }

    /// <summary>Raised, once a path, when a file was found only by ignoring letter case.</summary>
    internal event Action<Fault>? Warned;

    /// <summary>The mounted layers, lowest first.</summary>
    internal IReadOnlyList<FileLayer> Layers => _layers;

    /// <summary>Adds a source above the others, and disposes it when it is unmounted.</summary>
    internal FileLayer Mount(FileSource source, string name)
    {
        var layer = new FileLayer(this, source, name);
        _layers = [.. _layers, layer];
        if (_watching || source is MemorySource)
        {
            StartWatching(layer);
        }

        return layer;
    }

    /// <summary>Removes a layer and disposes its source.</summary>
    internal void Unmount(FileLayer layer)
    {
        if (_layers.Contains(layer))
        {
            _layers = Array.FindAll(_layers, other => other != layer);
            layer.Source.Watch(null);
            layer.Source.Dispose();
        }
    }

    /// <inheritdoc/>
    public bool Exists(string path) => LayerOf(path) is not null;

    /// <summary>Gives the highest layer that has the file, or null.</summary>
    internal FileLayer? LayerOf(string path) => Array.FindLast(_layers, layer => layer.Exists(path));

    /// <inheritdoc/>
    public byte[] ReadBytes(string path)
    {
        path = ContentPath.Normalize(path);
        var layers = _layers;
        for (int i = layers.Length - 1; i >= 0; i--)
        {
            if (layers[i].TryRead(path) is { } bytes)
            {
                return bytes;
            }
        }

        throw MissingFile.Fault(path, List());
    }

    /// <summary>Lists the files in a folder and below it, by their paths from the root, in ordinal order.</summary>
    /// <param name="folder">The folder, or an empty string for every file. One that is not there has none.</param>
    public IEnumerable<string> List(string folder = "")
    {
        var paths = new List<string>();
        foreach (var layer in Enumerable.Reverse(_layers))
        {
            var covered = new HashSet<string>(paths, StringComparer.OrdinalIgnoreCase);
            paths.AddRange(layer.List(folder).Where(path => !covered.Contains(path)));
        }

        paths.Sort(StringComparer.Ordinal);
        return paths;
    }

    /// <summary>Starts watching the folders, mounted now or later, for <see cref="TryTakeChange"/>.</summary>
    internal void Watch()
    {
        if (!_watching)
        {
            _watching = true;
            Array.ForEach(_layers, StartWatching);
        }
    }

    /// <summary>Takes the path of a file that was written, made or removed, once its writer is quiet.</summary>
    internal bool TryTakeChange(out string path) => _changes.TryTake(out path);

    internal void UnmountAll() => Array.ForEach(_layers, Unmount);

    /// <inheritdoc/>
    void IDisposable.Dispose() => UnmountAll();

    /// <summary>The path of the one file that matches in another letter case, or null if none or this is it.</summary>
    internal string? Respell(string path)
    {
        string? real = null;
        foreach (var layer in _layers)
        {
            var spellings = layer.Find(path);
            if (spellings.Count > 1 || spellings.Contains(path))
            {
                return null;
            }

            real ??= spellings is [var only] ? only : null;
        }

        return real;
    }

    internal void WarnOnce(string path, string message)
    {
        if (_warned.TryAdd(path, true))
        {
            Warned?.Invoke(new Fault(new SourceLocation(path), message, FaultSeverity.Warning));
        }
    }

    private void StartWatching(FileLayer layer)
    {
        try
        {
            layer.Source.Watch(_changes);
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            WarnOnce(layer.Name, $"changes to these files will not reload: {error.Message}");
        }
    }
}
