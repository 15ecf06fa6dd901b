namespace RetroEngine.Editor;

using Avalonia.Threading;

/// <summary>Follows what other programs do to the project's files, and asks if the user has changed one too.</summary>
internal sealed class OutsideChanges : IDisposable
{
    // Programs often write a file in several steps.
    private const double SettleSeconds = 0.15;

    private readonly Studio _studio;
    private readonly List<FileSystemWatcher> _watchers = [];
    private readonly HashSet<string> _changed = [];
    private readonly HashSet<Document> _asking = [];
    private readonly Delay _settle;

    public OutsideChanges(Studio studio)
    {
        _studio = studio;
        _settle = new Delay(SettleSeconds, studio.Guarded(Apply));
        string?[] folders = [studio.Workspace.Root, studio.Workspace.ModFolder];
        foreach (string folder in folders.OfType<string>().Where(Directory.Exists))
        {
            studio.Try(() => Watch(folder));
        }
    }

    public void Dispose()
    {
        _watchers.ForEach(watcher => watcher.Dispose());
        _watchers.Clear();
        _settle.Cancel();
    }

    private void Watch(string folder)
    {
        var dispatcher = Dispatcher.UIThread;
        void Note(string? name)
        {
            if (name?.Replace('\\', '/') is { } path && ContentCheck.IsContent(path))
            {
                dispatcher.Post(() => Add(path));
            }
        }

        var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
        _watchers.Add(watcher);
        watcher.Changed += (_, change) => Note(change.Name);
        watcher.Created += (_, change) => Note(change.Name);
        watcher.Deleted += (_, change) => Note(change.Name);
        watcher.Renamed += (_, change) => Note(change.OldName);
        watcher.Renamed += (_, change) => Note(change.Name);
        // When too much changes at once the system loses track, and then any file may have.
        watcher.Error += (_, _) => dispatcher.Post(() => Add(TreePaths.Root));
        watcher.EnableRaisingEvents = true;
    }

    private void Add(string path)
    {
        if (_watchers.Count > 0)
        {
            _changed.Add(path);
            _settle.Postpone();
        }
    }

    private void Apply()
    {
        var workspace = _studio.Workspace;
        var stale = workspace.Documents.Where(document => document.HasChangedOnDisk).ToList();

        // The editor's own saves come back as changes too, and have been dealt with.
        _changed.ExceptWith(workspace.Documents.Except(stale).Select(document => document.Path));
        var inChangedFolders = workspace.Files.Where(file => TreePaths.Ancestors(file).Any(_changed.Contains));
        string[] changed = [.. _changed, .. inChangedFolders];
        _changed.Clear();
        stale.ForEach(document => _studio.Try(() => Follow(document)));
        if (changed.Length > 0)
        {
            workspace.NotifyChanged(changed);
        }
    }

    private async Task Follow(Document document)
    {
        const string Keep = "Keep Mine";
        const string Reload = "Reload";
        if (!document.HasEdits || !File.Exists(document.DiskPath))
        {
            document.Reload();
            string path = document.Path;
            _studio.Notify(document.IsMissing ? $"{path} was deleted; saving makes it again" : $"Reloaded {path}");
        }
        else if (_asking.Add(document))
        {
            string answer = await _studio.Dialogs.Ask(
                $"{document.Path} has changed on disk",
                "You have unsaved changes in it too. Reload takes the disk's version, and undo then brings yours back.",
                Reload,
                Keep);
            _asking.Remove(document);
            if (answer == Reload)
            {
                document.Reload();
            }
            else
            {
                document.KeepOverDisk();
            }
        }
    }
}
