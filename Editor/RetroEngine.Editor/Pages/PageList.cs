namespace RetroEngine.Editor;

/// <summary>The open tabs. The panels follow the last scene that was in front, also while a script is.</summary>
internal sealed class PageList : IDisposable
{
    private readonly List<EditorPage> _pages = [];
    private readonly Studio _studio;

    public PageList(Studio studio)
    {
        _studio = studio;
        studio.Workspace.DocumentChanged += _ => Changed?.Invoke();
    }

    /// <summary>Raised when a tab opens, closes, comes to the front, or changes its title.</summary>
    public event Action? Changed;

    /// <summary>Raised when the scene in hand is another, or has been built again.</summary>
    public event Action? SceneChanged;

    public event Action? SelectionChanged;

    public IReadOnlyList<EditorPage> All => _pages;

    public EditorPage? Current { get; private set; }

    public ScenePage? ScenePage { get; private set; }

    public EditorPage Open(string path, bool evenIfMissing = false)
    {
        var workspace = _studio.Workspace;
        if (
            !evenIfMissing
            && !workspace.App.Files.Exists(path)
            && !workspace.Documents.Any(document => document.Path == path))
        {
            throw new EditException($"there is no file {path} in the project");
        }

        var document = workspace.Open(path);
        var page = _pages.Find(page => page.Document == document);
        if (page is null)
        {
            _pages.Add(page = Create(document));
        }

        Show(page);
        return page;
    }

    /// <summary>Brings the scene in hand to the front.</summary>
    public ScenePage ShowScene()
    {
        Show(ScenePage);
        return ScenePage!;
    }

    public void Show(EditorPage? page)
    {
        _studio.CommitTyping();
        var before = ScenePage;
        Current = page;
        ScenePage =
            page as ScenePage
            ?? (before is not null && _pages.Contains(before) ? before : _pages.OfType<ScenePage>().LastOrDefault());
        Changed?.Invoke();
        if (ScenePage != before)
        {
            before?.Scene.EndPreview();
            SceneChanged?.Invoke();
            SelectionChanged?.Invoke();
        }

        page?.Enter();
        Remember();
    }

    public void Step(int by) => Show(_pages[(_pages.IndexOf(Current!) + by + _pages.Count) % _pages.Count]);

    public async Task Close(EditorPage page)
    {
        if (await _studio.Saving.Settle([page.Document]) && _pages.IndexOf(page) is >= 0 and var index)
        {
            _pages.RemoveAt(index);
            Show(Current != page ? Current : _pages.ElementAtOrDefault(index) ?? _pages.LastOrDefault());
            _studio.Workspace.Close(page.Document);
            page.Dispose();
        }
    }

    /// <summary>Opens the tabs of last time, or else the main scene.</summary>
    public void Restore()
    {
        var app = _studio.Workspace.App;
        var paths = _studio.Memory.Texts("tabs").FindAll(app.Files.Exists);
        var main = new[] { (app.Project.Find("main_scene") as DataText)?.Value }
            .OfType<string>()
            .Where(app.Files.Exists)
            .Select(ContentPath.Normalize);
        foreach (string path in paths.Count > 0 ? paths : main)
        {
            _studio.Try(() => Open(path));
        }
    }

    public void Dispose()
    {
        Remember();
        _pages.ForEach(page => page.Dispose());
    }

    private void Remember() =>
        _studio.Memory.SetTexts(
            "tabs",
            _pages
                .Append(Current)
                .OfType<EditorPage>()
                .Select(page => (page as ScenePage)?.Scene.Path ?? page.Document.Path));

    private EditorPage Create(Document document)
    {
        bool isPatch = PatchFiles.IsPatch(document.Path) && _studio.Workspace.ModFolder is not null;
        if (document.Path == Project.FileName || (isPatch && document.Path == PatchFiles.For(Project.FileName)))
        {
            return new SettingsPage(_studio, document);
        }

        if (
            !Scene.IsSceneFile(document.Path)
            && !(isPatch && _studio.Workspace.App.Files.Exists(PatchFiles.TargetsOf(document.Path)[0])))
        {
            return new TextPage(document);
        }

        var page = new ScenePage(_studio, new OpenScene(_studio.Workspace, document));
        page.Scene.Changed += () => PassOn(SceneChanged);
        page.Scene.Changed += _studio.Problems.Gather;
        page.Scene.SelectionChanged += () => PassOn(SelectionChanged);
        return page;

        void PassOn(Action? listeners)
        {
            if (page == ScenePage)
            {
                listeners?.Invoke();
            }
        }
    }
}
