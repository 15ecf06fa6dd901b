namespace RetroEngine.Editor;

/// <summary>The commands on tabs, on the history and on the project, whose keys work also while typing.</summary>
internal sealed class ProjectCommands
{
    private readonly Studio _studio;

    public ProjectCommands(EditorWindow window, Workbench bench)
    {
        _studio = bench.Studio;
        var set = _studio.Commands;
        var pages = _studio.Pages;
        var saving = _studio.Saving;
        var history = new UndoRouter(_studio);
        var game = bench.Game;
        var files = bench.Files;
        NewScene = set.Add("New Scene…", IconKind.FilePlusOutline, "Ctrl+N", () => files.NewScene(TreePaths.Root));
        Open = set.Add("Open…", IconKind.FolderOpenOutline, "Ctrl+O|Ctrl+Shift+O|Shift+Alt+O", files.QuickOpen);
        PlayProject = set.Add("Play Project", IconKind.Play, "F5", () => game.Play(null));
        PlayScene = set.Add("Play Scene", IconKind.MovieOpenPlayOutline, "F6", () => game.Play(ScenePath), HasScene);
        Stop = set.Add("Stop", IconKind.Stop, "F8", game.Stop, () => game.IsRunning);
        SceneMenu = InText(
            NewScene,
            Open,
            null,
            set.Add("Save", IconKind.ContentSaveOutline, "Ctrl+S", saving.SaveCurrent, HasPage),
            set.Add("Save a Copy As…", null, "Ctrl+Shift+S", saving.SaveCopy, HasPage),
            set.Add("Save All", null, "Ctrl+Shift+Alt+S", saving.SaveAll),
            null,
            set.Add("Close Tab", IconKind.Close, "Ctrl+W|Ctrl+Shift+W", () => pages.Close(pages.Current!), HasPage),
            set.Add("Quit", null, "Ctrl+Q", window.Close));
        HistoryMenu = InText(
            set.Add("Undo", IconKind.Undo, "Ctrl+Z", history.Undo),
            set.Add("Redo", IconKind.Redo, "Ctrl+Shift+Z|Ctrl+Y", history.Redo));
        TabMenu = InText(
            set.Add("Next Tab", null, "Ctrl+Tab|Ctrl+PageDown", () => pages.Step(1), HasPage),
            set.Add("Previous Tab", null, "Ctrl+Shift+Tab|Ctrl+PageUp", () => pages.Step(-1), HasPage));
        ProjectMenu = InText(
            set.Add("Project Settings", IconKind.CogOutline, "", () => pages.Open(Project.FileName)),
            null,
            PlayProject,
            PlayScene,
            Stop,
            set.Add("Build C#", IconKind.Hammer, "Alt+B", bench.Code.Build, () => bench.Code.HasCode),
            null,
            set.Add("Export…", IconKind.Export, "", () => new ProjectDialogs(window).Export(_studio)),
            set.Add("Edit as a Mod…", IconKind.PuzzleOutline, "", () => new ProjectDialogs(window).EditAsMod(Root)),
            null,
            set.Add("Close Project", null, "Ctrl+Shift+Q", window.CloseProject));
    }

    public EditorCommand NewScene { get; }

    public EditorCommand Open { get; }

    public EditorCommand PlayProject { get; }

    public EditorCommand PlayScene { get; }

    public EditorCommand Stop { get; }

    /// <summary>In this and the other menus, a null stands between groups.</summary>
    public IReadOnlyList<EditorCommand?> SceneMenu { get; }

    public IReadOnlyList<EditorCommand?> HistoryMenu { get; }

    public IReadOnlyList<EditorCommand?> TabMenu { get; }

    public IReadOnlyList<EditorCommand?> ProjectMenu { get; }

    private string Root => _studio.Workspace.Root;

    private string ScenePath => _studio.Scene!.Path;

    private static EditorCommand?[] InText(params EditorCommand?[] commands) =>
        Array.ConvertAll(commands, command => command?.AlsoInText());

    private bool HasPage() => _studio.Pages.Current is not null;

    private bool HasScene() => _studio.Scene is not null;
}
