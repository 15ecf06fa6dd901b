namespace RetroEngine.Assets;

/// <summary>Reports the files under a folder that are written, made, removed or renamed.</summary>
internal sealed class FolderWatcher : IDisposable
{
    private readonly FolderSource _source;
    private readonly string _root;
    private readonly ChangeQueue _changes;
    private readonly FileSystemWatcher _watcher;

    public FolderWatcher(FolderSource source, string root, ChangeQueue changes)
    {
        _source = source;
        _root = root;
        _changes = changes;
        _watcher = new FileSystemWatcher(root)
        {
            IncludeSubdirectories = true,
            NotifyFilter =
                NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite | NotifyFilters.Size,
        };
        _watcher.Changed += OnEvent;
        _watcher.Created += OnEvent;
        _watcher.Deleted += OnEvent;
        _watcher.Renamed += OnEvent;

        // Events were lost, so any file may have changed.
        _watcher.Error += (_, _) => ReportFolder("");
        try
        {
            _watcher.EnableRaisingEvents = true;
        }
        catch
        {
            _watcher.Dispose();
            throw;
        }
    }

    public void Dispose() => _watcher.Dispose();

    private void OnEvent(object sender, FileSystemEventArgs change)
    {
        if (change is RenamedEventArgs renamed)
        {
            _changes.AddWhenQuiet(Relative(renamed.OldFullPath));
        }

        if (!Directory.Exists(change.FullPath))
        {
            _changes.AddWhenQuiet(Relative(change.FullPath));
        }
        else if (change.ChangeType != WatcherChangeTypes.Changed)
        {
            // A folder that is moved in raises no events for the files within it.
            ReportFolder(Relative(change.FullPath));
        }
    }

    private void ReportFolder(string folder)
    {
        try
        {
            _source.ListUnder(folder).ForEach(_changes.AddWhenQuiet);
        }
        catch (ContentException)
        {
            // Too many files to list: nothing may be thrown on the watcher's thread, and loading reports it.
        }
    }

    private string Relative(string diskPath) => ContentPath.Normalize(Path.GetRelativePath(_root, diskPath));
}
