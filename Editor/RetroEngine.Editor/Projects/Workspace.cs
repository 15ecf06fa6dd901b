using System.Security.Cryptography;
using System.Text;

namespace RetroEngine.Editor;

/// <summary>
/// An open project: its files and documents. When it is edited as a mod, every write goes to the mod's folder.
/// </summary>
internal sealed class Workspace : IDisposable
{
    public const string MainSceneKey = "main_scene";

    // What some file system forbids in a name.
    private const string ForbiddenLetters = "<>:\"|?*";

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

        // Later versions must find unsaved work under this same name.
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{Root}\n{ModFolder}"));
        StateFolder = Path.Join(editorFolder, "projects", Convert.ToHexStringLower(hash)[..16]);
        History = new FileHistory(this);
        Recovery = new Recovery(Path.Join(StateFolder, "recovery"));
        try
        {
            Recovery.RollBackAbandoned();
            App = CreateApp();
            Files = ListFiles();
        }
        catch
        {
            Recovery.Dispose();
            throw;
        }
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

    /// <summary>Where the editor keeps what it has of this project: its tabs, its trash and unsaved work.</summary>
    public string StateFolder { get; }

    /// <summary>An app without a scene, for the project's settings, components and files.</summary>
    public App App { get; private set; }

    /// <summary>Makes the components of the game's C# known to an app, once that has been built.</summary>
    public Action<App>? GameCode { get; private set; }

    public IReadOnlyList<string> Files { get; private set; }

    public IReadOnlyList<Document> Documents => _documents;

    public FileHistory History { get; }

    public Recovery Recovery { get; }

    /// <summary>The scene that the game starts in, if the project names one.</summary>
    public string? MainScene =>
        App.Project.Find(MainSceneKey) is DataText { Value.Length: > 0 } file
            ? ContentPath.Normalize(file.Value)
            : null;

    public IEnumerable<UnsavedWork> Unsaved =>
        _documents.Where(open => open.IsDirty).Select(open => new UnsavedWork(open.Path, open.Text));

    /// <summary>Numbers the changes of the whole project, so that undo finds the latest.</summary>
    public long NextOrder() => ++_order;

    public string DiskPath(string path) => Path.Join(WriteFolder, path);

    public FileLayer? ModLayerOf(App app) =>
        ModFolder is null ? null : app.Files.Layers.Last(layer => layer.Source.DiskPath is not null);

    /// <summary>Whether a file is the game's, so that a mod can change it only by a patch or a copy.</summary>
    public bool IsReadOnly(string path) => ModFolder is not null && !Path.Exists(DiskPath(path));

    /// <summary>An app that has been given the project's files and code, and has not started.</summary>
    public App CreateUnstartedApp(int threads = 0) => CreateUnstartedApp(GameCode, threads);

    /// <summary>The same with other code, to try it.</summary>
    public App CreateUnstartedApp(Action<App>? gameCode, int threads = 0)
    {
        var app = new App(new AppOptions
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

        gameCode?.Invoke(app);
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
            blank.Write(Project.FileName, Document.BlankToml);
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
        if (!Files.Contains(path))
        {
            path = Files.FirstOrDefault(file => file.Equals(path, StringComparison.OrdinalIgnoreCase), path);
        }

        bool belongsToGame = IsReadOnly(path) && App.Files.Exists(path);
        string edited = belongsToGame ? PatchFiles.For(path) ?? path : path;
        if (Find(edited) is { } open)
        {
            return open;
        }

        string blank = ContentPath.Extension(edited) switch
        {
            ".toml" => Document.BlankToml,
            _ when belongsToGame => App.Files.ReadText(path),
            _ => "",
        };
        var opened = new Document(edited, DiskPath(edited), blank, NextOrder);
        opened.Changed += () => DocumentChanged?.Invoke(opened);
        _documents.Add(opened);
        return opened;
    }

    /// <summary>The open document with a path, if there is one.</summary>
    public Document? Find(string path) => _documents.Find(document => document.Path == path);

    /// <summary>A file's text with any unsaved changes; null if it is missing or is not text.</summary>
    public string? TextOf(string path) => Find(path)?.Text ?? Attempt.OrNull(() => App.Files.ReadText(path));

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
        bool isValid = path.Length > 0
            && path == ContentPath.Normalize(path)
            && ContentPath.IsInside(path)
            && ContentCheck.IsContent(path)
            && !path.Any(letter => char.IsControl(letter) || ForbiddenLetters.Contains(letter));
        if (!isValid)
        {
            throw new EditException(
                $"'{path}' is not a path in the project; use names such as levels/cave, without {ForbiddenLetters}");
        }

        if (IsTaken(path))
        {
            throw new EditException($"{path} already exists; choose another name");
        }
    }

    /// <summary>Whether a file or a folder has a path, or a tab whose file has been deleted outside.</summary>
    public bool IsTaken(string path) =>
        Path.Exists(DiskPath(path))
        || App.Files.Exists(path)
        || _documents.Exists(document => TreePaths.IsWithin(document.Path, path));

    /// <summary>Refuses a file or a folder that has to stay where it is.</summary>
    /// <param name="path">Its path from the project's root.</param>
    /// <param name="verb">What would be done to it, such as "moved".</param>
    public void RequireMovable(string path, string verb)
    {
        if (IsReadOnly(path))
        {
            throw new EditException($"{path} is the game's own, so it cannot be {verb} from a mod");
        }

        if (!Path.Exists(DiskPath(path)))
        {
            throw new EditException($"{path} no longer exists");
        }

        if (path is Project.FileName or ModManifest.FileName)
        {
            throw new EditException($"{path} cannot be {verb}: it must keep its name and place");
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
