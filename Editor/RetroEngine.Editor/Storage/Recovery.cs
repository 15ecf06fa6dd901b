namespace RetroEngine.Editor;

/// <summary>
/// Keeps, outside the project, what the next start needs if the editor is killed: copies of unsaved work, and the
/// journal of a move of files.
/// </summary>
/// <remarks>Each editor has a folder whose lock it holds while it runs, so a second editor leaves it alone.</remarks>
internal sealed class Recovery : IDisposable
{
    private const string CopiesName = "unsaved.toml";
    private const string JournalName = "journal.toml";
    private const string LockName = "lock";

    private readonly string _root;
    private readonly string _own;
    private readonly FileStream _lock;
    private readonly List<string> _offered = [];
    private Task _writing = Task.CompletedTask;

    public Recovery(string root)
    {
        _root = root;
        _own = Directory.CreateDirectory(Path.Join(root, Path.GetRandomFileName())).FullName;
        _lock = Lock(_own);
    }

    /// <summary>Where a <see cref="FileTransaction"/> of this editor lists its steps.</summary>
    public string Journal => Path.Join(_own, JournalName);

    /// <summary>Writes copies in place of the last ones, off the caller's thread.</summary>
    public Task Keep(IEnumerable<UnsavedWork> unsaved)
    {
        var files = unsaved.Select(work => new DataTable { ["path"] = work.Path, ["text"] = work.Text });
        var copies = new DataTable { ["files"] = TomlValues.ListOf(files) };
        _writing = _writing.ContinueWith(
            _ => StateFile.Write(Path.Join(_own, CopiesName), copies), TaskScheduler.Default);
        return _writing;
    }

    /// <summary>Takes back the moves of files that editors were killed in.</summary>
    public void RollBackAbandoned() =>
        VisitAbandoned(folder => FileTransaction.RollBack(Path.Join(folder, JournalName)));

    /// <summary>The unsaved texts that editors left when they were killed, oldest first.</summary>
    public List<UnsavedWork> FindAbandoned()
    {
        var found = new List<UnsavedWork>();
        VisitAbandoned(folder =>
        {
            if (ReadCopies(Path.Join(folder, CopiesName)) is { } copies)
            {
                found.AddRange(copies);
                _offered.Add(folder);
            }
        });
        return [.. found.OrderBy(work => work.Time)];
    }

    /// <summary>Drops what <see cref="FindAbandoned"/> found, once the user has decided about it.</summary>
    public void ForgetAbandoned()
    {
        // Another editor may have been asked too, and have been quicker.
        foreach (string folder in _offered.Where(Directory.Exists))
        {
            File.Delete(Path.Join(folder, CopiesName));
            if (!File.Exists(Path.Join(folder, JournalName)))
            {
                Directory.Delete(folder, recursive: true);
            }
        }

        _offered.Clear();
    }

    /// <summary>Lets go of the folder. What <see cref="Keep"/> was last given stays.</summary>
    public void Dispose()
    {
        // Unlike Wait, this does not throw a failure that has been reported already.
        Task.WaitAny(_writing);
        _lock.Dispose();
    }

    private static FileStream Lock(string folder) =>
        new(Path.Join(folder, LockName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    private static List<UnsavedWork>? ReadCopies(string path)
    {
        if (StateFile.Read(path) is not { } table)
        {
            return null;
        }

        var time = File.GetLastWriteTimeUtc(path);
        var files = (File.Exists(path) ? table["files"].AsList() : []).Select(file => file.AsTable());
        return [.. files.Select(file => new UnsavedWork(file["path"].AsText(), file["text"].AsText(), time))];
    }

    private void VisitAbandoned(Action<string> visit)
    {
        foreach (string folder in Directory.GetDirectories(_root).Where(folder => folder != _own))
        {
            try
            {
                using var held = Lock(folder);
                visit(folder);
            }
            catch (Exception error) when (EditException.IsRefusal(error))
            {
                // Its editor still runs, or its files cannot be used; either way they are not ours to drop.
            }
        }
    }
}
