namespace RetroEngine.Editor;

/// <summary>The open tabs. The panels follow the last scene that was in front, also while a script is.</summary>
internal sealed class PageList : IDisposable
{
    private const string TabsKey = "tabs";
    private const string FrontKey = "front";

    private readonly List<EditorPage> _pages = [];
    private readonly Studio _studio;
    private readonly Func<Document, EditorPage> _create;

    public PageList(Studio studio, Func<Document, EditorPage> create)
    {
        _studio = studio;
        _create = create;
        studio.Workspace.DocumentChanged += _ => Changed?.Invoke();
    }

    /// <summary>Raised when a tab opens, closes, comes to the front, or changes its title.</summary>
    public event Action? Changed;

    /// <summary>Raised with a scene whose tab has opened.</summary>
    public event Action<OpenScene>? SceneOpened;

    /// <summary>Raised when the scene in hand is another, or has been built again.</summary>
    public event Action? SceneChanged;

    public event Action? SelectionChanged;

    public IReadOnlyList<EditorPage> All => _pages;

    public EditorPage? Current { get; private set; }

    /// <summary>The page of the scene in hand.</summary>
    public EditorPage? ScenePage { get; private set; }

    /// <summary>Whether the keyboard is in a page that is no scene's, so that keys must not reach the scene.</summary>
    public bool IsInOtherPage => Current is { IsKeyboardFocusWithin: true, Scene: null };

    public EditorPage Open(string path, bool evenIfMissing = false)
    {
        var workspace = _studio.Workspace;
        if (!evenIfMissing && !workspace.App.Files.Exists(path) && workspace.Find(path) is null)
        {
            throw new EditException($"there is no file {path} in the project");
        }

        var document = workspace.Open(path);
        var page = _pages.Find(page => page.Document == document) ?? Add(document);
        Show(page);
        return page;
    }

    public void Show(EditorPage? page)
    {
        _studio.CommitTyping();
        var before = ScenePage;
        Current = page;
        if (page?.Scene is not null)
        {
            ScenePage = page;
        }
        else if (before is null || !_pages.Contains(before))
        {
            ScenePage = _pages.FindLast(other => other.Scene is not null);
        }

        Changed?.Invoke();
        if (ScenePage != before)
        {
            before?.Scene?.EndPreview();
            SceneChanged?.Invoke();
            SelectionChanged?.Invoke();
        }

        page?.Enter();
        Remember();
    }

    public void Step(int by) => Show(_pages[(_pages.IndexOf(Current!) + by + _pages.Count) % _pages.Count]);

    /// <summary>Closes a tab after asking about its unsaved work, and tells whether it has gone.</summary>
    public async Task<bool> Close(EditorPage page)
    {
        if (!await _studio.Saving.Settle([page.Document]))
        {
            return false;
        }

        int index = _pages.IndexOf(page);
        if (_pages.Remove(page))
        {
            var neighbor = _pages.ElementAtOrDefault(index) ?? _pages.LastOrDefault();
            Show(Current == page ? neighbor : Current);
            _studio.Workspace.Close(page.Document);
            page.Dispose();
        }

        return true;
    }

    /// <summary>Opens the tabs of last time, or else the main scene.</summary>
    public void Restore()
    {
        var workspace = _studio.Workspace;
        var tabs = _studio.Memory.Get(TabsKey).Texts().FindAll(workspace.App.Files.Exists);
        if (_studio.Memory.Get(FrontKey) is DataText front && tabs.Contains(front.Value))
        {
            tabs.Add(front.Value);
        }
        else if (tabs.Count == 0 && workspace.MainScene is { } main && workspace.App.Files.Exists(main))
        {
            tabs.Add(main);
        }

        tabs.ForEach(path => _studio.Try(() => Open(path)));
    }

    public void Dispose()
    {
        // Files may have moved since a tab last changed.
        Remember();
        _pages.ForEach(page => page.Dispose());
    }

    private static string PathOf(EditorPage page) => page.Scene?.Path ?? page.Document.Path;

    private void Remember()
    {
        _studio.Memory.Set(TabsKey, TomlValues.ListOf(_pages.Select(PathOf)));
        _studio.Memory.Set(FrontKey, Current is null ? "" : PathOf(Current));
    }

    private EditorPage Add(Document document)
    {
        var page = _create(document);
        _pages.Add(page);
        if (page.Scene is { } scene)
        {
            scene.Changed += () => PassOn(page, SceneChanged);
            scene.SelectionChanged += () => PassOn(page, SelectionChanged);
            SceneOpened?.Invoke(scene);
        }

        return page;
    }

    private void PassOn(EditorPage from, Action? listeners)
    {
        if (from == ScenePage)
        {
            listeners?.Invoke();
        }
    }
}
