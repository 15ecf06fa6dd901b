namespace RetroEngine;

/// <summary>The only way from a tick to the player's files. It asks the store once, and notes the answers.</summary>
internal sealed class UserFiles
{
    private readonly IUserStore _store;
    private readonly Dictionary<string, byte[]?> _known = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _names = new(StringComparer.Ordinal);
    private int _writes;

    public UserFiles(IUserStore store, Action<string> warn)
    {
        _store = store;
        Warn = warn;
        try
        {
            _names.UnionWith(store.List());
        }
        catch (UserDataException error)
        {
            warn($"cannot list the saves: {error.Message}");
        }

        foreach (var name in _names)
        {
            Snapshot.Files[name] = null;
        }
    }

    public Action<string> Warn { get; }

    public UserSnapshot Snapshot { get; } = new();

    public IReadOnlySet<string> Names => _names;

    /// <summary>A file's contents, or null if it is missing or cannot be read.</summary>
    public byte[]? Read(string name)
    {
        if (_known.TryGetValue(name, out var contents) || !_names.Contains(name))
        {
            return contents;
        }

        try
        {
            contents = _store.Read(name);
        }
        catch (UserDataException error)
        {
            Warn($"{name}: cannot be read: {error.Message}");
        }

        _known[name] = contents;
        Snapshot.Files[name] = contents;
        return contents;
    }

    /// <summary>Replaces a file, or deletes it given null; false leaves it as it was.</summary>
    public bool Write(string name, byte[]? contents)
    {
        var index = _writes++;
        try
        {
            _store.Write(name, contents);
        }
        catch (UserDataException error)
        {
            Snapshot.FailedWrites.Add(index);
            Warn($"{name}: cannot be written, and stays as it was: {error.Message}");
            return false;
        }

        _known[name] = contents;
        if (contents is null)
        {
            _names.Remove(name);
        }
        else
        {
            _names.Add(name);
        }

        return true;
    }
}
