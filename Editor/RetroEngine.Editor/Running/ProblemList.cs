using System.Runtime.CompilerServices;

namespace RetroEngine.Editor;

/// <summary>The project's faults: of the open scenes as they stand, and of the other files as they are saved.</summary>
internal sealed class ProblemList : IDisposable
{
    private const double PauseSeconds = 0.3;

    private readonly Studio _studio;
    private readonly CodeBuilder _code;
    private readonly Delay _checkFiles;
    private readonly Delay _checkLinks;
    private readonly ConditionalWeakTable<OpenScene, ScriptLinks> _links = [];
    private List<Fault> _inFiles = [];
    private List<Problem> _inLinks = [];
    private bool _isChecking;

    public ProblemList(Studio studio, CodeBuilder code)
    {
        _studio = studio;
        _code = code;
        _checkFiles = new Delay(PauseSeconds, studio.Guarded(CheckFiles));
        _checkLinks = new Delay(PauseSeconds, studio.Guarded(CheckLinks));
        studio.Workspace.FilesChanged += OnFilesChanged;
        studio.Workspace.EngineChanged += CheckProject;
        studio.Workspace.DocumentChanged += _ => _checkLinks.Postpone();
        studio.Pages.SceneOpened += Watch;
        code.Finished += () =>
        {
            CheckProject();
            Gather();
        };
    }

    public event Action? Changed;

    public IReadOnlyList<Problem> All { get; private set; } = [];

    private List<OpenScene> Scenes => [.. _studio.Pages.All.Select(page => page.Scene).OfType<OpenScene>()];

    /// <summary>Checks every saved file, once changes have paused.</summary>
    public void CheckProject()
    {
        if (_studio.IsOpen)
        {
            _checkFiles.Postpone();
        }
    }

    /// <summary>Goes to the node at a place if there is one, and otherwise to its line.</summary>
    public void Reveal(SourceLocation place, bool asText = false)
    {
        string file = InProject(place.File);
        var page = _studio.Pages.Open(file);
        if (!asText && page.Scene is { } scene && NodeAt(scene, file, place.Line) is { } node)
        {
            scene.Select(node);
            _studio.ShowPanel(PanelNames.Inspector);
        }
        else
        {
            page.Reveal(place.Line, place.Column);
        }
    }

    /// <summary>Applies a problem's remedy in its file's tab, where it can be seen and undone.</summary>
    public void Mend(Problem problem, Remedy remedy)
    {
        var place = problem.Fault.Location;
        var page = _studio.Pages.Open(place.File);
        page.Document.Edit(remedy.Name, remedy.Apply(page.Document.Text));
        page.Reveal(place.Line, place.Column);
        _checkLinks.Flush();
    }

    public void Dispose()
    {
        _checkFiles.Cancel();
        _checkLinks.Cancel();
    }

    private static string? NodeAt(OpenScene scene, string file, int line)
    {
        // A fault of the file as a whole is put on its first line.
        if (scene.Stage.IsBroken || line <= 1)
        {
            return null;
        }

        // In a mod the tab holds the patch, whose lines are not those of the game's file.
        var text = file == scene.Document.Path ? scene.Text : new SceneText(scene.Workspace.TextOf(file) ?? "");
        string? path = text.WithLines().LastOrDefault(pair => pair.Line <= line).Entry?.Path;
        return path is not null && scene.Stage.Find(path) is not null ? path : null;
    }

    private void Watch(OpenScene scene)
    {
        _links.Add(scene, new ScriptLinks(scene));
        scene.Changed += Gather;
        scene.Changed += _checkLinks.Postpone;
        CheckLinks();
    }

    private void OnFilesChanged(IReadOnlySet<string> changed)
    {
        _inFiles.RemoveAll(fault => changed.Contains(fault.Location.File));
        Gather();
        CheckProject();
    }

    private void Gather()
    {
        var scenes = Scenes;
        var edited = scenes.Where(scene => scene.Document.IsDirty).Select(scene => scene.Document.Path).ToHashSet();
        var saved = _inFiles.Where(fault => !edited.Contains(fault.Location.File));

        // The compiler's come first, since C# that does not build makes each of its components a problem too.
        var all = _code.Faults.Select(fault => new Problem(fault))
            .Concat(_inLinks)
            .Concat(scenes.SelectMany(scene => scene.Stage.Problems))
            .Concat(saved.Select(fault => new Problem(fault)));
        All = [.. all.DistinctBy(problem => problem.Fault)];
        Changed?.Invoke();
    }

    /// <summary>A file's path in the project. Messages give whole paths for C#, and a mod's name before its.</summary>
    private string InProject(string file)
    {
        var workspace = _studio.Workspace;
        file = ContentPath.Normalize(Path.IsPathRooted(file) ? Path.GetRelativePath(workspace.Root, file) : file);
        bool mayNameMod = workspace.ModFolder is not null && !workspace.Files.Contains(file);
        return mayNameMod && file.Split('/', 2) is [_, var inner] ? inner : file;
    }

    private void CheckLinks()
    {
        int before = _inLinks.Count;
        _inLinks = [.. Scenes.SelectMany(scene => _links.GetValue(scene, open => new ScriptLinks(open)).Check())];
        Gather();
        if (_inLinks.Count > before)
        {
            _studio.Notify("A path in a script no longer leads to a node; see Problems", isFailure: true);
        }
    }

    private async Task CheckFiles()
    {
        // The end of the build asks again.
        if (_code.IsAwaited)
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
            _inFiles = found.ConvertAll(fault =>
                fault with { Location = fault.Location with { File = InProject(fault.Location.File) } });
            Gather();
        }
        finally
        {
            _isChecking = false;
        }
    }
}
