namespace RetroEngine.Editor;

/// <summary>A scene that is being edited: its document, what that builds, and the selection.</summary>
internal sealed class OpenScene : IDisposable
{
    private string _builtFor;

    public OpenScene(Workspace workspace, Document document)
    {
        Workspace = workspace;
        Document = document;
        _builtFor = document.Path;
        Text = new SceneText(document.Text);
        Stage = new Stage(workspace, Path, document.Path);
        Stage.Show(Text);
        document.Changed += OnDocumentChanged;
        workspace.FilesChanged += OnFilesChanged;
        workspace.EngineChanged += Restart;
    }

    /// <summary>Raised when the scene has been built again.</summary>
    public event Action? Changed;

    public event Action? SelectionChanged;

    /// <summary>Raised when only the live tree has changed.</summary>
    public event Action? Previewed;

    /// <summary>Raised with the nodes that an edit renames or moves, just before it takes effect.</summary>
    public event Action<IReadOnlyList<PathMove>>? NodesMoving;

    public Workspace Workspace { get; }

    public Document Document { get; }

    public SceneText Text { get; private set; }

    public Stage Stage { get; private set; }

    public App App => Stage.App;

    /// <summary>The scene's path, also when the document is a mod's patch of it.</summary>
    public string Path => IsPatch ? PatchFiles.TargetsOf(Document.Path)[0] : Document.Path;

    public bool IsPatch => PatchFiles.IsPatch(Document.Path);

    public string Name => ContentPath.FileName(Path)[..^Scene.Suffix.Length];

    /// <summary>The selected nodes; the last is the one that the inspector shows.</summary>
    public IReadOnlyList<string> Selection { get; private set; } = [];

    public string? Current => Selection.Count > 0 ? Selection[^1] : null;

    /// <summary>A node's name, or the scene's for its root.</summary>
    public string NameOf(string path) => path == TreePaths.Root ? Name : TreePaths.NameOf(path);

    public void Select(params IEnumerable<string> paths)
    {
        string[] found = [.. paths.Distinct().Where(path => Stage.Find(path) is not null)];
        if (!found.SequenceEqual(Selection))
        {
            Selection = found;
            SelectionChanged?.Invoke();
        }
    }

    /// <summary>Makes one undoable edit. If it throws, nothing has changed.</summary>
    public void Edit(string name, Action<SceneDraft> edit)
    {
        EndPreview();
        if (Stage.IsBroken)
        {
            throw new EditException($"{Stage.Problems[0].Fault}; mend it in the text view first");
        }

        var draft = new SceneDraft(Text);
        edit(draft);
        if (IsPatch)
        {
            PatchAdditions.Mark(this, draft);
        }

        if (draft.Moves.Count > 0)
        {
            NodesMoving?.Invoke(draft.Moves);
        }

        Document.Edit(name, draft.Text);
    }

    public void Preview(params IEnumerable<FieldChange> changes)
    {
        foreach (var change in changes)
        {
            Stage.Preview(change);
        }

        Previewed?.Invoke();
    }

    public void EndPreview()
    {
        Stage.EndPreview();
        Previewed?.Invoke();
    }

    /// <summary>A node as it would be without this file's overrides; null for one that this file makes.</summary>
    public SceneNode? Inherited(string path) => Stage.Inherited(Text, path);

    /// <summary>Whether a node is an instanced or patched scene's, so this file cannot rename or move it.</summary>
    public bool IsInherited(string path) =>
        path != TreePaths.Root && (Stage.FromAbove(Text, path) is not null || Text.Find(path) is null);

    /// <summary>The value at a path of keys, as it is written or else as it is inherited.</summary>
    public DataValue? ValueOf(string path, params string[] keys) =>
        Text.Find(path)?.Find(keys) is { } written and not DataTable ? written : ValueIn(Stage.Find(path), keys);

    /// <summary>The same, unless a drag or the timeline shows another for now.</summary>
    public DataValue? ShownValueOf(string path, string[] keys)
    {
        var preview = App.Components.Find(keys[0]) is { } type ? Stage.PreviewOf(path, type) : null;
        var shown = preview.AtPath(keys.Skip(1));

        // What a preview has left alone keeps the spelling that it is written in.
        bool differs = shown is not null && !TomlValues.AreEqual(shown, ValueIn(Stage.Find(path), keys));
        return differs ? shown : ValueOf(path, keys);
    }

    /// <summary>The value that a path of keys would have if this file did not set it.</summary>
    public DataValue? BaseValueOf(string path, string[] keys) => ValueIn(Inherited(path), keys);

    /// <summary>The value at a path of keys in a built node, or its default; null for an unknown component.</summary>
    public DataValue? ValueIn(SceneNode? node, string[] keys) => App.Components.Find(keys[0]) is { } type
        ? type.GetValues(Stage.PrototypeOf(node, type)).AtPath(keys.Skip(1))
        : null;

    /// <summary>A node's components, with those that it has only because another requires them.</summary>
    public List<ComponentType> ComponentsOf(string path)
    {
        var types = Stage.Find(path)?.Components.Select(component => component.Type).ToList() ?? [];
        for (int i = 0; i < types.Count; i++)
        {
            types.AddRange([.. types[i].Required.Select(App.Components.Find).OfType<ComponentType>().Except(types)]);
        }

        return types;
    }

    public void Dispose()
    {
        Document.Changed -= OnDocumentChanged;
        Workspace.FilesChanged -= OnFilesChanged;
        Workspace.EngineChanged -= Restart;
        Stage.Dispose();
    }

    private void OnDocumentChanged()
    {
        var before = Text;
        if (before.Text != Document.Text)
        {
            Text = new SceneText(Document.Text, before);
        }

        if (_builtFor != Document.Path)
        {
            Restart();
        }
        else if (Text != before)
        {
            Rebuild();
            if (Selection.Count == 0)
            {
                // Undo has brought nodes back, or their old names.
                var paths = Text.Entries.Select(entry => entry.Path).OfType<string>();
                Select(TreePaths.Outermost(paths.Where(path => before.Find(path) is null)));
            }
        }
    }

    private void OnFilesChanged(IReadOnlySet<string> changed)
    {
        if (changed.Any(path => path != Document.Path))
        {
            Stage.Reload(changed);
            Rebuild();
        }
    }

    private void Restart()
    {
        using var old = Stage;
        Stage = new Stage(Workspace, Path, Document.Path);
        _builtFor = Document.Path;
        Rebuild();
    }

    private void Rebuild()
    {
        Stage.Show(Text);
        var before = Selection;
        Selection = [.. before.Where(path => Stage.Find(path) is not null)];
        Changed?.Invoke();
        if (before.Count != Selection.Count)
        {
            SelectionChanged?.Invoke();
        }
    }
}
