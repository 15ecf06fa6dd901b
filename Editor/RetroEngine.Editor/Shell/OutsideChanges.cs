namespace RetroEngine.Editor;

using Avalonia.Threading;

/// <summary>
/// Follows what other programs do to the project's files, and asks when both they and the user have changed one.
/// </summary>
internal sealed class OutsideChanges : IDisposable
{
    private readonly Studio _studio;
    private readonly List<FileSystemWatcher> _watchers = [];
    private readonly HashSet<string> _changed = [];
    private readonly HashSet<Document> _asking = [];
    private readonly Delay _settle;

    public OutsideChanges(Studio studio)
    {
        _studio = studio;
        _settle = new Delay(0.15, () => studio.Try(Apply));
        foreach (
            string folder in new[] { studio.Workspace.Root, studio.Workspace.ModFolder }
                .OfType<string>()
                .Where(Directory.Exists))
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
        watcher.Renamed += (_, change) => Array.ForEach([change.OldName, change.Name], Note);
        watcher.Error += (_, _) => Note(Project.FileName);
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

        // The editor's own saves come back as changes too, and have been dealt with.
        _changed.ExceptWith(
            workspace.Documents.Where(document => !document.HasChangedOnDisk).Select(document => document.Path));
        string[] changed =
        [
            .. _changed,
            .. workspace.Files.Where(file => ScenePaths.Ancestors(file).Any(_changed.Contains)),
        ];
        _changed.Clear();
        foreach (var document in workspace.Documents.Where(document => document.HasChangedOnDisk).ToList())
        {
            _studio.Try(() => Follow(document));
        }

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
            _studio.Notify(
                document.IsMissing ? $"{document.Path} was deleted; saving makes it again" : $"Reloaded {document.Path}"
            );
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
