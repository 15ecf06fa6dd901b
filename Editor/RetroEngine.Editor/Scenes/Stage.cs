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

    /// <param name="workspace">The project.</param>
    /// <param name="scenePath">The scene to show.</param>
    /// <param name="filePath">The file that is edited: the scene's own, or a mod's patch of it.</param>
    public Stage(Workspace workspace, string scenePath, string filePath)
    {
        (_workspace, _scenePath, _filePath) = (workspace, scenePath, filePath);
        App = workspace.CreateApp();
        _asset = new Asset<Scene>(new SceneBuilder(new AssetContext(App, scenePath)).Build(), scenePath);
        App.Tree.Scenes.Enter(_asset);
    }

    public App App { get; }

    /// <summary>The scene with its instances and overrides worked out.</summary>
    public SceneNode Root => _asset.Value.Root;

    /// <summary>What a patch is applied to; null when the scene's own file is edited.</summary>
    public SceneNode? Unpatched { get; private set; }

    public IReadOnlyList<Problem> Problems { get; private set; } = [];

    /// <summary>Whether the text cannot be read at all, so that the last version that could is shown.</summary>
    public bool IsBroken { get; private set; }

    public static SceneNode? Descend(SceneNode? root, string path) =>
        ScenePaths.Steps(path).Aggregate(root, (node, name) => node?.Children.GetValueOrDefault(name));

    public SceneNode? Find(string path) => Descend(Root, path);

    public Node? Live(string path) => App.Tree.Scene.Find(path);

    /// <summary>The path of a live node, or of its nearest ancestor that the scene declares.</summary>
    public string PathOf(Node node) =>
        node.Path.TrimStart('/') is { Length: > 0 } path
            ? Find(path) is null
                ? PathOf(node.Parent!.Value)
                : path
            : ScenePaths.Root;

    /// <summary>
    /// A node as it would be without a text's overrides; null for a node that the text makes from nothing.
    /// </summary>
    public SceneNode? Inherited(SceneText text, string path) =>
        text.Find(path)?.InstanceOf is { } file ? Load(file) : FromAbove(text, path);

    /// <summary>
    /// The node that an instance or the patched scene puts at a path, whether or not the text removes it.
    /// </summary>
    public SceneNode? FromAbove(SceneText text, string path) =>
        path == ScenePaths.Root
            ? Unpatched
            : Inherited(text, ScenePaths.ParentOf(path))?.Children.GetValueOrDefault(ScenePaths.NameOf(path));

    /// <summary>The root of another scene, or null if it does not load; the entry that names it reports why.</summary>
    public SceneNode? Load(string file)
    {
        if (_instanced.TryAdd(file, null))
        {
            new FaultList().Try(() => _instanced[file] = App.Assets.Load<Scene>(file).Value.Root);
        }

        return _instanced[file];
    }

    /// <summary>Builds the scene from its text, and changes what differs in the live tree.</summary>
    public void Show(SceneText text)
    {
        EndPreview();
        IReadOnlyList<Fault> faults;
        try
        {
            Unpatched ??= _filePath == _scenePath ? null : Build(null).Root;
            var root = _built is null ? null : new FieldShortcut(this, _scenePath).Follow(_built, text);
            _asset.Replace(
                root is null ? Build(text.Read(_filePath)) : new Scene(_asset.Value.Name, root, _asset.Value.Faults));
            _built = _filePath == _scenePath && App.Files.Exists(PatchFiles.For(_scenePath)!) ? null : text;
            SceneUpdater.Update(App.Tree, _asset);
            (faults, IsBroken) = (_asset.Value.Faults, false);
        }
        catch (ContentException refusal)
        {
            (faults, IsBroken, _built) = (refusal.Faults, true, null);
        }

        App.Tree.UpdateTransforms();
        Problems = Place(faults, text);
    }

    /// <summary>Loads again whatever was made from files that have changed. <see cref="Show"/> comes next.</summary>
    public void Reload(IReadOnlySet<string> changed)
    {
        App.GetService<HotReload>().Reload(changed);
        _instanced.Clear();
        (Unpatched, _built) = (null, null);
    }

    /// <summary>Sets a field in the live tree alone, as a drag does until it ends.</summary>
    public void Preview(FieldChange change)
    {
        if (
            Live(change.Path) is { } node
            && App.Components.Find(change.Keys[0]) is { } type
            && change.Value is { } value)
        {
            _previewed.Add((change.Path, type));
            var fields = change
                .Keys.Skip(1)
                .Reverse()
                .Aggregate(value, (inner, key) => new DataTable { [key] = inner });
            type.SetValues(node, fields.AsTable(), new ReadContext(App.Assets));
        }
    }

    /// <summary>
    /// Notes that something else is about to change a live component, which is put back like any preview.
    /// </summary>
    public void WillPreview(string path, ComponentType type) => _previewed.Add((path, type));

    public void EndPreview()
    {
        foreach (var (path, type) in _previewed)
        {
            if (Live(path) is { } node)
            {
                type.Instantiate(node, Find(path)?.Find(type) ?? type.Override(null, [], new ReadContext(App.Assets)));
            }
        }

        _previewed.Clear();
    }

    public void Dispose() => App.Dispose();

    private Scene Build(DataTable? edited)
    {
        var files = new AssetContext(App, _scenePath);
        var builder = new SceneBuilder(files);
        var reader = new SceneFileReader(builder, new PatchLedger([]));
        var modLayer = _filePath == _scenePath ? null : _workspace.ModLayerOf(App);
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
        return
        [
            .. faults.Select(fault =>
                entries.TryGetValue(fault.Location.File, out var found)
                    ? new Problem(
                        fault with
                        {
                            Location = new(_filePath, found.Line + fault.Location.Line - 1, fault.Location.Column),
                        },
                        found.Entry.Path)
                    {
                        InEntry = fault.Location,
                    }
                    : new Problem(fault)),
        ];
    }
}
