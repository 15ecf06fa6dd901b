namespace RetroEngine.Editor;

/// <summary>Puts the editor's features together around an open project.</summary>
internal sealed class Workbench : IDisposable
{
    public Workbench(EditorWindow window, Workspace workspace)
    {
        Studio = new Studio(workspace, window, window.Dialogs, window.Drags, CreatePage);
        Timeline = new Timeline(Studio);
        Code = new CodeBuilder(Studio);
        Problems = new ProblemList(Studio, Code);
        Game = new GameRunner(Studio, Code, window.Host);
        Files = new FileActions(Studio);
        NodeCommands = new NodeCommands(Studio);
        ViewCommands = new ViewCommands(Studio);
        ProjectCommands = new ProjectCommands(window, this);
    }

    public Studio Studio { get; }

    public Timeline Timeline { get; }

    public TileBrush Brush { get; } = new();

    public CodeBuilder Code { get; }

    public ProblemList Problems { get; }

    public GameRunner Game { get; }

    public FileActions Files { get; }

    public NodeCommands NodeCommands { get; }

    public ViewCommands ViewCommands { get; }

    public ProjectCommands ProjectCommands { get; }

    public void Start()
    {
        Studio.Pages.Restore();
        Problems.CheckProject();
        Studio.Try(Code.Build);
        Studio.Try(Studio.Saving.OfferRecovery);
    }

    public void Dispose()
    {
        Game.Dispose();
        Studio.Dispose();
        Problems.Dispose();
    }

    private EditorPage CreatePage(Document document)
    {
        var workspace = Studio.Workspace;
        string path = document.Path;
        bool isModsPatch = workspace.ModFolder is not null && PatchFiles.IsPatch(path);
        if (path == Project.FileName || (isModsPatch && path == PatchFiles.For(Project.FileName)))
        {
            return new SettingsPage(Studio, document);
        }

        bool patchesScene = isModsPatch && workspace.App.Files.Exists(PatchFiles.TargetsOf(path)[0]);
        return Scene.IsSceneFile(path) || patchesScene
            ? new ScenePage(Studio, document, ViewCommands, Brush)
            : new TextPage(document);
    }
}
