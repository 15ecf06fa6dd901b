using System.Text;

namespace RetroEngine.Editor;

/// <summary>Keeps copies of unsaved work outside the project, to offer back if the editor is killed.</summary>
/// <remarks>Each editor has a folder whose lock it holds while it runs, so a second editor leaves it alone.</remarks>
internal sealed class Recovery : IDisposable
{
    private const string CopiesName = "unsaved.toml";
    private const string LockName = "lock";

    private readonly string _root;
    private readonly string _own;
    private readonly FileStream _lock;
    private readonly List<string> _abandoned = [];
    private Task _writing = Task.CompletedTask;

    public Recovery(string root)
    {
        _root = root;
        _own = Directory.CreateDirectory(Path.Join(root, Path.GetRandomFileName())).FullName;
        _lock = Lock(_own);
    }

    /// <summary>
    /// Writes the text of every unsaved document in place of the last copies, off the caller's thread.
    /// </summary>
    public Task Keep(IEnumerable<Document> documents)
    {
        var unsaved = documents
            .Where(document => document.IsDirty)
            .Select(document => (document.Path, document.Text))
            .ToList();
        var copies = unsaved.Select(copy => $"{TomlWriter.Quote(copy.Path)} = {TomlWriter.Quote(copy.Text)}\n");
        return _writing = _writing.ContinueWith(
            _ => SafeFile.Write(Path.Join(_own, CopiesName), Encoding.UTF8.GetBytes(string.Concat(copies))),
            TaskScheduler.Default);
    }

    /// <summary>The unsaved texts that editors left when they were killed, oldest first.</summary>
    public List<UnsavedWork> FindAbandoned()
    {
        var found = new List<UnsavedWork>();
        foreach (string folder in Directory.GetDirectories(_root).Where(folder => folder != _own))
        {
            try
            {
                using var held = Lock(folder);
                var file = new FileInfo(Path.Join(folder, CopiesName));
                var copies = file.Exists ? TomlReader.Read(File.ReadAllText(file.FullName), file.FullName) : [];
                found.AddRange(
                    copies.Select(copy => new UnsavedWork(copy.Key, copy.Value.AsText(), file.LastWriteTimeUtc)));
                _abandoned.Add(folder);
            }
            catch (Exception error) when (EditException.IsRefusal(error))
            {
                // Its editor still runs, or its copies cannot be read; either way they are not ours to drop.
            }
        }

        return [.. found.OrderBy(work => work.Time)];
    }

    /// <summary>Drops what <see cref="FindAbandoned"/> found, once the user has decided about it.</summary>
    public void ForgetAbandoned()
    {
        _abandoned.ForEach(folder => Directory.Delete(folder, recursive: true));
        _abandoned.Clear();
    }

    /// <summary>Lets go of the folder. The copies stay, unless <see cref="Keep"/> last found nothing unsaved.</summary>
    public void Dispose()
    {
        Task.WaitAny(_writing);
        _lock.Dispose();
    }

    private static FileStream Lock(string folder) =>
        new(Path.Join(folder, LockName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
}

/// <summary>The text that a file had in an editor that was killed.</summary>
internal sealed record UnsavedWork(string Path, string Text, DateTime Time);
