namespace RetroEngine.Editor;

/// <summary>The engine's side of an open scene: an app that never ticks, whose tree follows the scene's text.</summary>
internal sealed class Stage : IDisposable
{
    private readonly Workspace _workspace;
    private readonly HashSet<(string Path, ComponentType Type)> _previewed = [];
    private readonly Dictionary<string, SceneNode?> _instanced = [];
    private readonly Asset<Scene> _asset;
    private readonly string _scenePath;
    private readonly string _filePath;

    // The text that the scene was last built from, while no other file has a later say in its fields.
    private SceneText? _built;

    // What a patch is applied to; null when the scene's own file is edited.
    private SceneNode? _unpatched;

    /// <param name="workspace">The project.</param>
    /// <param name="scenePath">The scene to show.</param>
    /// <param name="filePath">The file that is edited: the scene's own, or a mod's patch of it.</param>
    public Stage(Workspace workspace, string scenePath, string filePath)
    {
        _workspace = workspace;
        _scenePath = scenePath;
        _filePath = filePath;
        App = workspace.CreateApp();
        _asset = new Asset<Scene>(new SceneBuilder(new AssetContext(App, scenePath)).Build(), scenePath);
        App.Tree.Scenes.Enter(_asset);
    }

    public App App { get; }

    /// <summary>The scene with its instances and overrides worked out.</summary>
    public SceneNode Root => _asset.Value.Root;

    public IReadOnlyList<Problem> Problems { get; private set; } = [];

    /// <summary>Whether the text cannot be read at all, so that the last version that could is shown.</summary>
    public bool IsBroken { get; private set; }

    private bool IsPatch => _filePath != _scenePath;

    public SceneNode? Find(string path) => TreePaths.Steps(path)
        .Aggregate((SceneNode?)Root, (node, name) => node?.Children.GetValueOrDefault(name));

    public Node? Live(string path) => App.Tree.Scene.Find(path);

    /// <summary>The path of a live node, or of its nearest ancestor that the scene declares.</summary>
    public string PathOf(Node node)
    {
        string path = node.Path.TrimStart('/');
        if (path.Length == 0)
        {
            return TreePaths.Root;
        }

        return Find(path) is null ? PathOf(node.Parent!.Value) : path;
    }

    /// <summary>A built node's component, or the component's defaults.</summary>
    public object PrototypeOf(SceneNode? node, ComponentType type) =>
        node?.Find(type) ?? type.Override(null, [], new ReadContext(App.Assets));

    /// <summary>A node as it would be without a text's overrides; null for one that the text makes.</summary>
    public SceneNode? Inherited(SceneText text, string path) =>
        text.Find(path)?.InstanceOf is { } file ? Load(file) : FromAbove(text, path);

    /// <summary>The node that an instance or the patched scene puts at a path, even if the text removes it.</summary>
    public SceneNode? FromAbove(SceneText text, string path) => path == TreePaths.Root
        ? _unpatched
        : Inherited(text, TreePaths.ParentOf(path))?.Children.GetValueOrDefault(TreePaths.NameOf(path));

    /// <summary>The root of another scene, or null if it does not load; the entry that names it reports why.</summary>
    public SceneNode? Load(string file)
    {
        if (_instanced.TryAdd(file, null))
        {
            _instanced[file] = Attempt.OrNull(() => App.Assets.Load<Scene>(file).Value.Root);
        }

        return _instanced[file];
    }

    /// <summary>Builds the scene from its text, and changes what differs in the live tree.</summary>
    public void Show(SceneText text)
    {
        EndPreview();
        try
        {
            Update(text);
            IsBroken = false;
            Problems = Place(_asset.Value.Faults, text);
        }
        catch (ContentException refusal)
        {
            _built = null;
            IsBroken = true;
            Problems = Place(refusal.Faults, text);
        }

        App.Tree.UpdateTransforms();
    }

    /// <summary>Loads again whatever was made from files that have changed. <see cref="Show"/> comes next.</summary>
    public void Reload(IReadOnlySet<string> changed)
    {
        App.GetService<HotReload>().Reload(changed);
        _instanced.Clear();
        _unpatched = null;
        _built = null;
    }

    /// <summary>Sets a field in the live tree alone, as a drag does until it ends.</summary>
    public void Preview(FieldChange change)
    {
        var (path, keys, value) = change;
        if (value is not null && Live(path) is { } node && App.Components.Find(keys[0]) is { } type)
        {
            _previewed.Add((path, type));
            type.SetValues(node, DataEdits.Nest(keys.AsSpan(1), value).AsTable(), new ReadContext(App.Assets));
        }
    }

    /// <summary>Notes that something else is about to change a live component, to put back like a preview.</summary>
    public void WillPreview(string path, ComponentType type) => _previewed.Add((path, type));

    /// <summary>The live values of a component that a preview has changed; null if none has.</summary>
    public DataTable? PreviewOf(string path, ComponentType type) =>
        _previewed.Contains((path, type)) && Live(path) is { } node && type.IsOn(node) ? type.GetValues(node) : null;

    public void EndPreview()
    {
        foreach (var (path, type) in _previewed)
        {
            if (Live(path) is { } node)
            {
                type.Instantiate(node, PrototypeOf(Find(path), type));
            }
        }

        _previewed.Clear();
    }

    public void Dispose() => App.Dispose();

    private void Update(SceneText text)
    {
        if (IsPatch)
        {
            _unpatched ??= Build(null).Root;
        }

        var root = _built is null ? null : new FieldShortcut(this, _scenePath).Follow(_built, text);
        var scene = root is null
            ? Build(text.Read(_filePath))
            : new Scene(_asset.Value.Name, root, _asset.Value.Faults);
        _asset.Replace(scene);
        bool hasLastSay = IsPatch || !App.Files.Exists(PatchFiles.For(_scenePath)!);
        _built = hasLastSay ? text : null;
        SceneUpdater.Update(App.Tree, _asset);
    }

    private Scene Build(DataTable? edited)
    {
        var files = new AssetContext(App, _scenePath);
        var builder = new SceneBuilder(files);
        var reader = new SceneFileReader(builder, new PatchLedger([]));
        var modLayer = IsPatch ? _workspace.ModLayerOf(App) : null;
        reader.Read(modLayer is null ? edited! : files.ReadToml(_scenePath), null);
        foreach (var (layer, patch) in files.ReadPatches().Where(pair => pair.Layer != modLayer))
        {
            reader.Read(patch, layer);
        }

        if (modLayer is not null && edited is not null)
        {
            reader.Read(edited, modLayer);
        }

        reader.CheckNodePaths();
        return builder.Build();
    }

    /// <summary>Gives each fault its line in the whole file, and its node.</summary>
    private List<Problem> Place(IReadOnlyList<Fault> faults, SceneText text)
    {
        var entries = faults.Count == 0 ? [] : text.WithLines().ToDictionary(pair => pair.Entry.Source);

        Problem Locate(Fault fault)
        {
            var inEntry = fault.Location;
            if (!entries.TryGetValue(inEntry.File, out var found))
            {
                return new Problem(fault);
            }

            var inFile = new SourceLocation(_filePath, found.Line + inEntry.Line - 1, inEntry.Column);
            return new Problem(fault with { Location = inFile }, found.Entry.Path) { InEntry = inEntry };
        }

        return [.. faults.Select(Locate)];
    }
}
