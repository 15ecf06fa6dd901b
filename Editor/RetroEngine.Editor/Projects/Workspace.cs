using System.Security.Cryptography;
using System.Text;

namespace RetroEngine.Editor;

/// <summary>
/// An open project: its files and documents. When it is edited as a mod, every write goes to the mod's folder.
/// </summary>
internal sealed class Workspace : IDisposable
{
    private readonly List<Document> _documents = [];
    private long _order;

    /// <param name="root">The project's folder.</param>
    /// <param name="editorFolder">Where the editor keeps what is not part of any project.</param>
    /// <param name="modFolder">The mod to save changes in, if the project itself is to stay as it is.</param>
    public Workspace(string root, string editorFolder, string? modFolder = null)
    {
        Root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));
        ModFolder = modFolder is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(modFolder));
        if (ModFolder is null && File.Exists(Root))
        {
            throw new EditException(
                $"{root}: a packed game can only be edited as a mod; name a folder for the mod with --mod");
        }

        string key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Root}\n{ModFolder}")))[..16];
        StateFolder = Path.Join(editorFolder, "projects", key);
        FileTransaction.RollBack(Journal);
        App = CreateApp();
        Files = ListFiles();
        History = new FileHistory(this);
        Recovery = new Recovery(Path.Join(StateFolder, "recovery"));
    }

    /// <summary>Raised with the files that were written, made, moved or deleted, here or outside.</summary>
    public event Action<IReadOnlySet<string>>? FilesChanged;

    /// <summary>Raised when apps must be made anew, since the project's settings or its C# have changed.</summary>
    public event Action? EngineChanged;

    public event Action<Document>? DocumentChanged;

    public string Root { get; }

    public string? ModFolder { get; }

    /// <summary>The folder that edits are saved in.</summary>
    public string WriteFolder => ModFolder ?? Root;

    public string StateFolder { get; }

    /// <summary>The journal of a <see cref="FileTransaction"/> that is under way.</summary>
    public string Journal => Path.Join(StateFolder, "journal.toml");

    /// <summary>An app without a scene, for the project's settings, components and files.</summary>
    public App App { get; private set; }

    /// <summary>Makes the components of the game's C# known to an app, once that has been built.</summary>
    public Action<App>? GameCode { get; private set; }

    public IReadOnlyList<string> Files { get; private set; }

    public IReadOnlyList<Document> Documents => _documents;

    public FileHistory History { get; }

    public Recovery Recovery { get; }

    public long NextOrder() => ++_order;

    public string DiskPath(string path) => Path.Join(WriteFolder, path);

    public FileLayer? ModLayerOf(App app) =>
        ModFolder is null ? null : app.Files.Layers.Last(layer => layer.Source.DiskPath is not null);

    /// <summary>
    /// Whether a file is the game's, and so cannot be changed from a mod except by a patch or a copy.
    /// </summary>
    public bool IsReadOnly(string path) => ModFolder is not null && !Path.Exists(DiskPath(path));

    /// <summary>An app that has been given the project's files and code, and has not started.</summary>
    public App CreateUnstartedApp(int threads = 0)
    {
        var app = new App(
            new AppOptions
            {
                Content = FileSource.Open(Root),
                IsEditing = true,
                Log = TextWriter.Null,
                Threads = threads,
            });
        app.AddPlugin(new Lua.LuaPlugin());
        if (ModFolder is not null)
        {
            app.Files.Mount(new FolderSource(ModFolder), Path.GetFileName(ModFolder));
        }

        GameCode?.Invoke(app);
        return app;
    }

    public App CreateApp(int threads = 0)
    {
        var app = CreateUnstartedApp(threads);
        try
        {
            app.Start();
        }
        catch (ContentException)
        {
            // The check of the project lists why. Scenes still open, with the default settings.
            app.Dispose();
            app = CreateUnstartedApp(threads);
            var blank = new MemorySource();
            blank.Write(Project.FileName, SceneText.Blank);
            app.Files.Mount(blank, "");
            app.Start();
        }

        return app;
    }

    public void UseGameCode(Action<App> install)
    {
        GameCode = install;
        RestartEngine();
    }

    /// <summary>The document in which a file is edited. In a mod, that of a game's TOML file is its patch.</summary>
    public Document Open(string path)
    {
        // Content may spell a path in any letter case; the document must be the file that is there.
        path = ContentPath.Normalize(path);
        path = Files.Contains(path)
            ? path
            : Files.FirstOrDefault(file => file.Equals(path, StringComparison.OrdinalIgnoreCase), path);
        bool isGames = IsReadOnly(path) && App.Files.Exists(path);
        string edited = (isGames ? PatchFiles.For(path) : null) ?? path;
        if (_documents.Find(document => document.Path == edited) is { } open)
        {
            return open;
        }

        string blank =
            edited.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? SceneText.Blank
            : isGames ? App.Files.ReadText(path)
            : "";
        var opened = new Document(edited, DiskPath(edited), blank, NextOrder);
        opened.Changed += () => DocumentChanged?.Invoke(opened);
        _documents.Add(opened);
        return opened;
    }

    public void Close(Document document)
    {
        _documents.Remove(document);
        DocumentChanged?.Invoke(document);
    }

    public void Save(Document document)
    {
        if (document.IsDirty)
        {
            document.Save();
            NotifyChanged([document.Path]);
        }
    }

    public void CreateFile(string path, string text) => CreateFile(path, Encoding.UTF8.GetBytes(text));

    public void CreateFile(string path, byte[] bytes)
    {
        RequireFree(path);
        SafeFile.Write(DiskPath(path), bytes);
        NotifyChanged([path]);
    }

    /// <summary>Refuses a path that is taken, or that would not be part of the project.</summary>
    public void RequireFree(string path)
    {
        if (
            path.Length == 0
            || path != ContentPath.Normalize(path)
            || !ContentPath.IsInside(path)
            || !ContentCheck.IsContent(path)
            || path.Any(letter => char.IsControl(letter) || "<>:\"|?*".Contains(letter)))
        {
            throw new EditException(
                $"'{path}' is not a path within the project; use names such as levels/cave, without <>:\"|?*");
        }

        if (Path.Exists(DiskPath(path)) || App.Files.Exists(path))
        {
            throw new EditException($"{path} already exists; choose another name");
        }
    }

    /// <summary>Has everything that was made from some files follow them.</summary>
    public void NotifyChanged(IEnumerable<string> paths)
    {
        var changed = new HashSet<string>(paths, StringComparer.OrdinalIgnoreCase);
        Files = ListFiles();
        App.GetService<HotReload>().Reload(changed);
        if (changed.Contains(Project.FileName) || changed.Contains(PatchFiles.For(Project.FileName)!))
        {
            RestartEngine();
        }

        FilesChanged?.Invoke(changed);
    }

    public void Dispose()
    {
        Recovery.Dispose();
        App.Dispose();
    }

    private List<string> ListFiles() => [.. App.Files.List().Where(ContentCheck.IsContent)];

    private void RestartEngine()
    {
        using var old = App;
        App = CreateApp();
        EngineChanged?.Invoke();
    }
}
