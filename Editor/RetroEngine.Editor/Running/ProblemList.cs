namespace RetroEngine.Editor;

/// <summary>
/// Every fault of the project: of the open scenes as they stand, and of the other files as they are saved.
/// </summary>
internal sealed class ProblemList : IDisposable
{
    private readonly Studio _studio;
    private readonly Delay _check;
    private List<Fault> _saved = [];
    private bool _isChecking;

    public ProblemList(Studio studio)
    {
        _studio = studio;
        _check = new Delay(0.3, () => studio.Try(Check));
        studio.Workspace.FilesChanged += changed =>
        {
            _saved.RemoveAll(fault => changed.Contains(fault.Location.File));
            Gather();
            CheckProject();
        };
        studio.Workspace.EngineChanged += CheckProject;
        studio.Pages.SceneChanged += Gather;
    }

    public event Action? Changed;

    public IReadOnlyList<Problem> All { get; private set; } = [];

    public void CheckProject() => _check.Postpone();

    public void Gather()
    {
        var scenes = _studio.Pages.All.OfType<ScenePage>().Select(page => page.Scene).ToList();
        var elsewhere = _saved.Where(fault =>
            !scenes.Exists(scene => scene.Document.Path == fault.Location.File && scene.Document.IsDirty));
        All =
        [
            .. scenes
                .SelectMany(scene => scene.Stage.Problems)
                .Concat(_studio.Code.Faults.Concat(elsewhere).Select(fault => new Problem(fault)))
                .DistinctBy(problem => problem.Fault),
        ];
        Changed?.Invoke();
    }

    /// <summary>Goes to a problem's node if it has one, and otherwise to its line.</summary>
    public void Reveal(Problem problem, bool asText = false)
    {
        var place = problem.Fault.Location;
        var page = _studio.Pages.Open(InProject(place.File));
        if (
            !asText
            && page is ScenePage { Scene: { Stage.IsBroken: false } scene }
            && place.Line > 1
            && scene.Text.WithLines().LastOrDefault(pair => pair.Line <= place.Line).Entry?.Path is { } node
            && scene.Stage.Find(node) is not null)
        {
            scene.Select(node);
            _studio.ShowPanel(PanelNames.Inspector);
        }
        else
        {
            page.Reveal(place.Line, place.Column);
        }
    }

    public void Dispose() => _check.Cancel();

    /// <summary>
    /// A file's path from the project's root; messages give whole paths for C#, and a mod's name before its files.
    /// </summary>
    private string InProject(string file)
    {
        var workspace = _studio.Workspace;
        file = ContentPath.Normalize(Path.IsPathRooted(file) ? Path.GetRelativePath(workspace.Root, file) : file);
        return
            workspace.ModFolder is not null && file.Split('/', 2) is [_, var inner] && !workspace.Files.Contains(file)
            ? inner
            : file;
    }

    private async Task Check()
    {
        if (_studio.Code.IsAwaited)
        {
            return;
        }

        if (_isChecking)
        {
            CheckProject();
            return;
        }

        _isChecking = true;
        try
        {
            var found = await Task.Run(() =>
            {
                using var app = _studio.Workspace.CreateUnstartedApp(threads: 1);
                return app.GetService<ContentCheck>().Run();
            });
            _saved = found.ConvertAll(fault =>
                fault with
                {
                    Location = fault.Location with { File = InProject(fault.Location.File) },
                });
            Gather();
        }
        finally
        {
            _isChecking = false;
        }
    }
}
