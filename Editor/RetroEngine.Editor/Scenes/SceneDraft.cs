namespace RetroEngine.Editor;

/// <summary>
/// The entries of a scene while one edit is being made. Nothing shows until they are joined and committed.
/// </summary>
internal sealed class SceneDraft(SceneText source)
{
    private readonly List<SceneEntry> _entries = [.. source.Entries];
    private readonly HashSet<string> _claimed = [];
    private readonly Dictionary<string, string> _lastNumbered = [];
    private Dictionary<string, int>? _indexes;
    private int _searches;

    public IReadOnlyList<SceneEntry> Entries => _entries;

    public string Text => source.Join(_entries);

    public SceneEntry? Find(string path) => IndexOf(path) is >= 0 and var index ? _entries[index] : null;

    public List<SceneEntry> Branch(string path) => _entries.FindAll(entry => ScenePaths.IsWithin(entry.Path, path));

    /// <summary>A path for a new node that neither the built scene, the file nor this edit has used.</summary>
    public string Claim(SceneNode? parentNode, string parent, string name)
    {
        bool IsTaken(string other) =>
            parentNode?.Children.ContainsKey(other) == true
            || (
                SceneBuilder.Join(parent, other) is var path
                && (source.Find(path) is not null || _claimed.Contains(path)));

        if (IsTaken(name))
        {
            // Many copies of one name count on from each other, and not each from the start.
            string stem = SceneBuilder.Join(parent, ScenePaths.StemOf(name));
            name = _lastNumbered[stem] = ScenePaths.Unique(_lastNumbered.GetValueOrDefault(stem, name), IsTaken);
        }

        _claimed.Add(SceneBuilder.Join(parent, name));
        return SceneBuilder.Join(parent, name);
    }

    /// <summary>Sets or removes a value of a node, which gets an entry if it has none.</summary>
    public void Set(string path, string[] keys, DataValue? value)
    {
        if (IndexOf(path) < 0 && value is not null)
        {
            // An override must come before the entries of its children.
            int firstBelow = _entries.FindIndex(entry => ScenePaths.IsWithin(entry.Path, path));
            Insert(
                path == ScenePaths.Root ? 0
                    : firstBelow >= 0 ? firstBelow
                    : EndOf(path),
                [source.Spell(new() { ["path"] = path })]);
        }

        if (IndexOf(path) is >= 0 and var index)
        {
            _entries[index] = _entries[index].With(keys, value, source.Newline);
        }
    }

    public void Add(string path, DataTable keys)
    {
        var node = new DataTable { ["path"] = path };
        node.Merge(keys);
        Insert(EndOf(path), [source.Spell(node)]);
    }

    /// <summary>Adds a branch's entries under a new path: last among its siblings, or before one of them.</summary>
    public void AddBranch(IEnumerable<SceneEntry> branch, string from, string to, string? before = null)
    {
        int at = before is null ? -1 : _entries.FindIndex(entry => ScenePaths.IsWithin(entry.Path, before));
        Insert(at >= 0 ? at : EndOf(to), branch.Select(entry => Repath(source.Adopt(entry), from, to)));
    }

    public void Rename(string from, string to)
    {
        for (int i = 0; i < _entries.Count; i++)
        {
            _entries[i] = ScenePaths.IsWithin(_entries[i].Path, from) ? Repath(_entries[i], from, to) : _entries[i];
        }

        _indexes = null;
    }

    public void Remove(Predicate<string> matches)
    {
        _entries.RemoveAll(entry => entry.Path is { } path && matches(path));
        _indexes = null;
    }

    private SceneEntry Repath(SceneEntry entry, string from, string to) =>
        from == to ? entry : entry.With(["path"], ScenePaths.Moved(entry.Path!, from, to), source.Newline);

    /// <summary>The place after the nearest branch that would hold a path.</summary>
    private int EndOf(string path) =>
        ScenePaths
            .Ancestors(path)
            .Select(ancestor => _entries.FindLastIndex(entry => ScenePaths.IsWithin(entry.Path, ancestor)) + 1)
            .FirstOrDefault(end => end > 0, _entries.Count);

    private void Insert(int at, IEnumerable<SceneEntry> entries)
    {
        _entries.InsertRange(at, [.. entries]);
        _indexes = null;
    }

    private int IndexOf(string path)
    {
        // Most edits look for one node, which costs less than indexing them all.
        if (_indexes is null && ++_searches < 8)
        {
            return _entries.FindIndex(entry => entry.Path == path);
        }

        if (_indexes is null)
        {
            _indexes = new(_entries.Count);
            for (int i = 0; i < _entries.Count; i++)
            {
                _indexes.TryAdd(_entries[i].Path ?? "", i);
            }
        }

        return _indexes.GetValueOrDefault(path, -1);
    }
}
