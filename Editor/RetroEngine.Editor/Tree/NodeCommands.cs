namespace RetroEngine.Editor;

/// <summary>The commands on the selected nodes, with Godot's keys.</summary>
internal sealed class NodeCommands
{
    private readonly Studio _studio;

    public NodeCommands(Studio studio)
    {
        _studio = studio;
        var set = studio.Commands;
        var nodes = new NodeActions(studio);
        Add = set.Add("Add Child Node…", IconKind.Plus, "Ctrl+A", nodes.Add, HasScene);
        Instance = set.Add("Instance Child Scene…", IconKind.LinkVariant, "Ctrl+Shift+A", nodes.Instance, HasScene);
        Menu =
        [
            Add,
            Instance,
            set.Add("Attach Script…", IconKind.ScriptTextOutline, "", nodes.AttachScript, HasNodes),
            null,
            set.Add("Cut", IconKind.ContentCut, "Ctrl+X", nodes.Cut, HasNodes),
            set.Add("Copy", IconKind.ContentCopy, "Ctrl+C", nodes.Copy, HasNodes),
            set.Add("Paste", IconKind.ContentPaste, "Ctrl+V", nodes.Paste, HasScene),
            set.Add("Duplicate", IconKind.ContentDuplicate, "Ctrl+D", () => Scene.Duplicate(Scene.Selection), HasNodes),
            null,
            set.Add("Rename", IconKind.RenameBoxOutline, "F2", Rename, HasNodes),
            set.Add("Move Up", IconKind.ArrowUp, "Ctrl+Up", () => Scene.Shift(Scene.Current!, -1), HasNodes),
            set.Add("Move Down", IconKind.ArrowDown, "Ctrl+Down", () => Scene.Shift(Scene.Current!, 1), HasNodes),
            set.Add("Reparent…", IconKind.FileTreeOutline, "", nodes.Reparent, HasNodes),
            set.Add("Save Branch as Scene…", IconKind.MovieOpenPlusOutline, "", nodes.SaveBranch, HasNodes),
            null,
            set.Add("Delete", IconKind.TrashCanOutline, "Delete", () => Scene.Delete(Scene.Selection), HasNodes),
        ];
    }

    /// <summary>Raised with the node whose name the tree should open for typing.</summary>
    public event Action<string>? RenameWanted;

    public EditorCommand Add { get; }

    public EditorCommand Instance { get; }

    /// <summary>All of them, with a null between groups.</summary>
    public IReadOnlyList<EditorCommand?> Menu { get; }

    private OpenScene Scene => _studio.Scene!;

    private bool HasScene() => _studio.Scene is not null;

    private bool HasNodes() => _studio.Scene?.Current is not null;

    private void Rename()
    {
        Scene.RequireOwn(Scene.Current!, "renamed");
        _studio.ShowPanel(PanelNames.Scene);
        RenameWanted?.Invoke(Scene.Current!);
    }
}
