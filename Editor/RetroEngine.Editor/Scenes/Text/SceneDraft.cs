namespace RetroEngine.Editor;

/// <summary>The entries of a scene while one edit is being made. Nothing shows until they are committed.</summary>
internal sealed class SceneDraft(SceneText source)
{
    // Most edits look for one node, which costs less than indexing them all.
    private const int MaxUnindexedSearches = 8;

    private readonly List<SceneEntry> _entries = [.. source.Entries];
    private readonly HashSet<string> _claimed = [];
    private readonly Dictionary<string, string> _lastNumbered = [];
    private Dictionary<string, int>? _indexes;
    private int _searches;

    public IReadOnlyList<SceneEntry> Entries => _entries;

    public string Text => source.Join(_entries);

    /// <summary>The nodes that this edit gives other paths.</summary>
    public List<PathMove> Moves { get; } = [];

    public SceneEntry? Find(string path) => _entries.ElementAtOrDefault(IndexOf(path));

    public List<SceneEntry> Branch(string path) => _entries.FindAll(entry => TreePaths.IsWithin(entry.Path, path));

    /// <summary>A path for a new node that neither the built scene, the file nor this edit has used.</summary>
    public string Claim(SceneNode? parentNode, string parent, string name)
    {
        bool IsTaken(string other) =>
            parentNode?.Children.ContainsKey(other) == true
            || source.Find(TreePaths.Join(parent, other)) is not null
            || _claimed.Contains(TreePaths.Join(parent, other));

        if (IsTaken(name))
        {
            // Many copies of one name count on from each other, and not each from the start.
            string stem = TreePaths.Join(parent, TreePaths.StemOf(name));
            name = TreePaths.Unique(_lastNumbered.GetValueOrDefault(stem, name), IsTaken);
            _lastNumbered[stem] = name;
        }

        string path = TreePaths.Join(parent, name);
        _claimed.Add(path);
        return path;
    }

    /// <summary>Sets or removes a value of a node, which gets an entry if it has none.</summary>
    public void Set(string path, string[] keys, DataValue? value)
    {
        int index = IndexOf(path);
        if (index < 0)
        {
            if (value is null)
            {
                return;
            }

            // An override must come before the entries of its children.
            index = path == TreePaths.Root ? 0 : StartOf(path) ?? EndOf(path);
            Insert(index, [source.Spell(new DataTable { [SceneKeys.Path] = path })]);
        }

        _entries[index] = _entries[index].With(keys, value, source.Newline);
    }

    public void Add(string path, DataTable keys)
    {
        var node = new DataTable { [SceneKeys.Path] = path };
        node.Merge(keys);
        Insert(EndOf(path), [source.Spell(node)]);
    }

    /// <summary>Adds a branch's entries under a new path: last among its siblings, or before one of them.</summary>
    public void AddBranch(IEnumerable<SceneEntry> branch, string from, string to, string? before = null)
    {
        int? at = before is null ? null : StartOf(before);
        Insert(at ?? EndOf(to), branch.Select(entry => Repath(source.Adopt(entry), from, to)));
    }

    public void Rename(string from, string to)
    {
        for (int i = 0; i < _entries.Count; i++)
        {
            if (TreePaths.IsWithin(_entries[i].Path, from))
            {
                _entries[i] = Repath(_entries[i], from, to);
            }
        }

        _indexes = null;
    }

    public void Remove(Predicate<string> matches)
    {
        _entries.RemoveAll(entry => entry.Path is { } path && matches(path));
        _indexes = null;
    }

    private SceneEntry Repath(SceneEntry entry, string from, string to) =>
        from == to ? entry : entry.With([SceneKeys.Path], TreePaths.Moved(entry.Path!, from, to), source.Newline);

    /// <summary>The place of a branch's first entry, if it has any.</summary>
    private int? StartOf(string branch)
    {
        int index = _entries.FindIndex(entry => TreePaths.IsWithin(entry.Path, branch));
        return index < 0 ? null : index;
    }

    /// <summary>The place after the nearest branch that would hold a path.</summary>
    private int EndOf(string path) => TreePaths.Ancestors(path)
        .Select(ancestor => _entries.FindLastIndex(entry => TreePaths.IsWithin(entry.Path, ancestor)) + 1)
        .FirstOrDefault(end => end > 0, _entries.Count);

    private void Insert(int at, IEnumerable<SceneEntry> entries)
    {
        _entries.InsertRange(at, [.. entries]);
        _indexes = null;
    }

    private int IndexOf(string path)
    {
        _searches++;
        if (_indexes is null && _searches < MaxUnindexedSearches)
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
