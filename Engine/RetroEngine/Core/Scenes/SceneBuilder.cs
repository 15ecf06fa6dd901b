namespace RetroEngine;

/// <summary>
/// Builds a <see cref="Scene"/> by one operation: set these fields on the node at this path. Scene files, their
/// overrides, mods' patches and the importers of models and maps all go through it. "." is the root.
/// </summary>
internal sealed class SceneBuilder
{
    private readonly AssetContext _files;
    private readonly ComponentRegistry _components;
    private readonly ReadContext _reading;
    private readonly bool _isChecking;
    private SceneNode _root;

    public SceneBuilder(AssetContext files)
    {
        _files = files;
        _components = files.App.Components;
        _reading = new ReadContext(files.App.Assets);
        _isChecking = files.App.GetService<ContentCheck>().IsRunning;
        _root = new SceneNode(this);
    }

    public FaultList Faults => _reading.Faults;

    public static (string Parent, string Name) Split(string path)
    {
        int slash = path.LastIndexOf('/');
        return slash < 0 ? (".", path) : (path[..slash], path[(slash + 1)..]);
    }

    public static string Join(string parent, string name) => parent == "." ? name : $"{parent}/{name}";

    public SceneNode? Find(string path)
    {
        if (path == ".")
        {
            return _root;
        }

        var (parent, name) = Split(path);
        return Find(parent)?.Children.GetValueOrDefault(name);
    }

    /// <summary>Whether a path leads into an instance that failed to load, and so cannot be judged.</summary>
    public bool IsUnknown(string path) =>
        Find(path)?.LacksInstance == true || (path != "." && IsUnknown(Split(path).Parent));

    public bool IsInInstance(string path)
    {
        string parent = Split(path).Parent;
        return path != "." && (Find(parent)?.InstanceOf is not null || IsInInstance(parent));
    }

    public IEnumerable<string> NamesUnder(string path) => Find(path)?.NamesToSuggest ?? [];

    /// <summary>Suggests the name near to the first one of a path that does not exist.</summary>
    public string Hint(string missingPath)
    {
        var (parent, name) = Split(missingPath);
        return Find(parent) is null ? Hint(parent) : NearName.Hint(name, NamesUnder(parent));
    }

    /// <summary>
    /// Adds an empty node under one that exists, and returns its path. The name is made valid and unique.
    /// </summary>
    public string Add(string parent, string name)
    {
        if (parent.AsSpan().Count('/') >= TreeLinks.MaxDepth)
        {
            throw TooDeep();
        }

        var above = Edit(parent);
        name = name.Replace('/', '_');
        name = TreeLinks.IsValidName(name) ? name : "Node";
        string unique = name;
        for (int number = above.Children.Count + 1; above.Children.ContainsKey(unique); number++)
        {
            unique = $"{name}@{number}";
        }

        above.SetChild(unique, new SceneNode(this));
        return Join(parent, unique);
    }

    public void Remove(string path) => Replace(path, null);

    /// <summary>Makes the node at a path an instance of another scene, a model or a map.</summary>
    public void Instance(string path, string file, SourceLocation location)
    {
        try
        {
            AssetStore.Require(_files, file, location);
            var asset = _files.App.Assets.Refer<Scene>(file, location);
            if (_files.App.Assets.FindCycle(asset) is { } cycle)
            {
                throw new ContentException(
                    new Fault(location, $"a scene cannot instance itself, and this makes a cycle: {cycle}"));
            }

            var instance = _files.Include<Scene>(asset.Path).Root.EditableBy(this);
            instance.InstanceOf = file;
            Replace(path, instance);
        }
        catch (ContentException refusal)
        {
            var node = Edit(path);
            node.LacksInstance = true;
            node.HasFaults = true;
            Faults.Add(refusal);
        }
    }

    /// <summary>Gives a node a whole component.</summary>
    public void Set<T>(string path, in T component)
        where T : struct => Edit(path).Set(
            _components.Find(typeof(T))
                ?? throw new InvalidOperationException($"{typeof(T).Name} is not a [Component]"),
            component);

    /// <summary>
    /// Sets the fields of one component (the entry's key) on a node; <c>false</c> removes the component.
    /// </summary>
    public ComponentType? Override(string path, DataEntry entry, IEnumerable<string> otherKeys)
    {
        var node = Edit(path);
        var type = _components.Find(entry.Key);
        if (type is null)
        {
            string hint = NearName.Hint(entry.Key, _components.All.Select(known => known.Name).Concat(otherKeys));
            Faults.Error(entry.Location, $"unknown component '{entry.Key}'{hint}");
        }
        else if (entry.Value is DataTable fields)
        {
            int errors = Faults.ErrorCount;
            node.Set(type, type.Override(node.Find(type), fields, _reading));
            node.HasFaults |= Faults.ErrorCount > errors;
            if (_isChecking)
            {
                node.Sources = [.. node.Sources, (type, fields)];
            }
        }
        else if (entry.Value is DataBool { Value: false })
        {
            node.Set(type, null);
            node.Sources = Array.FindAll(node.Sources, source => source.Type != type);
        }
        else
        {
            Faults.Add(entry.Value.Mismatch($"the fields of {type.Name}, as in {type.Name} = {{ }}"));
        }

        return type;
    }

    /// <summary>Finishes the scene, or throws all its faults.</summary>
    public Scene Build()
    {
        _root.Finish();
        if (_root.Count > SceneTree.MaxNodes - 1)
        {
            throw new ContentException(
                _files.Path,
                $"the scene has {_root.Count} nodes after instancing; the limit is {SceneTree.MaxNodes - 1}");
        }

        if (_root.Height >= TreeLinks.MaxDepth)
        {
            throw TooDeep();
        }

        Faults.Finish(_files.App);
        string name = Split(_files.Path).Name.Split('.')[0];
        return new Scene(name.Length > 0 ? name : "Scene", _root, Faults.All);
    }

    private ContentException TooDeep() =>
        new(_files.Path, $"the scene's nodes nest deeper than the limit of {TreeLinks.MaxDepth - 1}");

    private SceneNode Edit(string path)
    {
        var node = Find(path) ?? throw new InvalidOperationException($"the scene has no node '{path}'");
        if (node.Owner != this)
        {
            node = node.EditableBy(this);
            Replace(path, node);
        }

        return node;
    }

    private void Replace(string path, SceneNode? node)
    {
        if (path == ".")
        {
            _root = node ?? new SceneNode(this);
        }
        else
        {
            var (parent, name) = Split(path);
            Edit(parent).SetChild(name, node);
        }
    }
}
