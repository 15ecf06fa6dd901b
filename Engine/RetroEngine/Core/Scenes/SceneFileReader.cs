namespace RetroEngine;

/// <summary>Applies the [[node]] entries of a scene file, and then of its patches, to a builder.</summary>
internal sealed class SceneFileReader(SceneBuilder scene, PatchLedger ledger)
{
    /// <summary>The keys of an entry that are not components.</summary>
    public static readonly string[] NodeKeys = ["path", "instance", "remove", "add"];

    private readonly NodePathCheck _paths = new(scene);
    private readonly Dictionary<string, SourceLocation> _declared = [];

    // New nodes that would do nothing: most likely overrides whose target has gone or is misspelt.
    private readonly Dictionary<string, Fault> _suspects = [];

    private FaultList Faults => scene.Faults;

    public void Read(DataTable file, FileLayer? patchLayer)
    {
        ContentFormat.Check(file);
        Faults.Try(() => file.ExpectKeys("a scene file", "format", "node"));
        foreach (var entry in file.Where(entry => IsNodeKey(entry.Key)))
        {
            var nodes = entry.Value as DataList
                ?? throw entry.Value.Fault("write each node under [[node]], with two pairs of brackets");
            foreach (var node in nodes)
            {
                Faults.Try(() => ReadNode(node.AsTable(), patchLayer));
            }
        }

        foreach (var fault in _suspects.Values)
        {
            Faults.Add(fault);
        }

        _suspects.Clear();
    }

    /// <summary>Reads a node as soon as it is parsed; <see cref="Read"/> then gets the rest of the file.</summary>
    public bool TakeNode(DataTable soFar, string key, DataValue node)
    {
        bool isNode = IsNodeKey(key);
        if (isNode)
        {
            ContentFormat.Check(soFar);
            Faults.Try(() => ReadNode(node.AsTable(), null));
        }

        return isNode;
    }

    public void CheckNodePaths() => _paths.Run();

    /// <summary>A path as scenes spell it: names between slashes, or "." for the root.</summary>
    public static string ReadPath(DataValue value)
    {
        string[] names =
            [.. value.AsText().Split('/', '\\').Select(name => name.Trim()).Where(name => name is not ("" or "."))];
        if (names.Contains("..") || value.AsText().Trim().Length == 0 || names.Length >= TreeLinks.MaxDepth)
        {
            throw value.Fault(
                $"a node's path is \".\" for the root, or up to {TreeLinks.MaxDepth - 1} names with / between them");
        }

        return names.Length == 0 ? "." : string.Join('/', names);
    }

    private static bool IsNodeKey(string key) => key.Equals("node", StringComparison.OrdinalIgnoreCase);

    private void ReadNode(DataTable entry, FileLayer? patchLayer)
    {
        var written = entry.Find("path") ?? throw entry.Fault("the node has no path; add path = \"Name\"");
        string path = ReadPath(written);
        bool isPatch = patchLayer is not null;
        if (!isPatch && !_declared.TryAdd(path, written.Location))
        {
            throw written.Fault(
                $"the node '{path}' is already declared on line {_declared[path].Line}; rename one, or join them");
        }

        if (entry.Find("remove")?.AsBool() == true)
        {
            Remove(path, written, isPatch);
            return;
        }

        bool isNew = scene.Find(path) is null;
        if (isNew && !TryAdd(path, written, isPatch))
        {
            return;
        }

        bool isMeant = entry.Find("add")?.AsBool() == true;
        if (entry.Find("instance") is { } instance)
        {
            isMeant = true;
            Instance(path, instance, isNew, isPatch);
        }

        foreach (var component in entry.Where(key => !NodeKeys.Contains(key.Key, StringComparer.OrdinalIgnoreCase)))
        {
            var type = scene.Override(path, component, NodeKeys);
            isMeant |= type is not { IsModifier: true };
            _paths.Note(path, type, component.Value);
            if (patchLayer is not null)
            {
                ledger.Record(patchLayer, $"{path} ", component);
            }
        }

        if (isNew && !isMeant && (isPatch || scene.IsInInstance(path)))
        {
            Suspect(path, written, isPatch);
        }
    }

    private void Instance(string path, DataValue file, bool isNew, bool isPatch)
    {
        // A patch may swap a node for another scene; in a scene file it would drop what the lines above declared.
        if (!isNew && !isPatch && path == "." && scene.Find(path) is { Children.Count: > 0 })
        {
            throw file.Fault("a root that is an instance must be the first node of the file");
        }

        scene.Instance(path, file.AsText(), file.Location);
    }

    private bool TryAdd(string path, DataValue written, bool isPatch)
    {
        var (parent, name) = SceneBuilder.Split(path);
        if (scene.Find(parent) is null)
        {
            Missing(
                parent,
                written,
                isPatch,
                $"there is no node '{parent}' to hold '{name}'",
                "; a parent comes before its children");
            return false;
        }

        _suspects.Remove(parent);
        scene.Add(parent, name);
        return true;
    }

    private void Remove(string path, DataValue written, bool isPatch)
    {
        if (path == ".")
        {
            throw written.Fault("a scene's root cannot be removed");
        }

        if (scene.Find(path) is null)
        {
            Missing(path, written, isPatch, $"there is no node '{path}' to remove", "");
            return;
        }

        scene.Remove(path);
        _paths.NoteRemoval();
    }

    private void Missing(string path, DataValue written, bool isPatch, string message, string advice)
    {
        string hint = scene.Hint(path);
        if (isPatch)
        {
            Faults.Warn(written.Location, $"{message}, so this part of the patch is skipped{hint}");
        }
        else if (!scene.IsUnknown(path))
        {
            Faults.Error(written.Location, message + (hint.Length > 0 ? hint : advice));
        }
    }

    private void Suspect(string path, DataValue written, bool isPatch)
    {
        // In a scene file it is suspect only beside an instanced node of nearly the same name.
        var (parent, name) = SceneBuilder.Split(path);
        string hint = NearName.Hint(name, scene.NamesUnder(parent)
            .Where(other => other != name && (isPatch || !_declared.ContainsKey(SceneBuilder.Join(parent, other)))));
        if (isPatch || hint.Length > 0)
        {
            _suspects[path] = new Fault(
                written.Location,
                $"there is no node '{path}' to change, so an empty one is added "
                    + $"(write add = true if that is meant){hint}",
                FaultSeverity.Warning);
        }
    }
}
