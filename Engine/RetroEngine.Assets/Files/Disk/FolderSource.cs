using System.Collections.Concurrent;

namespace RetroEngine.Assets;

/// <summary>The files under a folder on disk; links that lead out of it are refused.</summary>
internal sealed class FolderSource : FileSource
{
    /// <summary>Names that differ only in case multiply along a path, so a search gives up past this many.</summary>
    private const int MaxSpellings = 64;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = true };

    private readonly string _root;
    private readonly ConcurrentDictionary<string, NameIndex?> _listings = new();
    private FolderWatcher? _watcher;

    /// <summary>Opens a folder that exists.</summary>
    public FolderSource(string path)
        : base(path)
    {
        _root = Directory.Exists(path) ? DiskFile.RealPath(path) : throw new ContentException(path, "folder not found");
    }

    internal override IEnumerable<string> List() => ListUnder("");

    /// <summary>Lists a folder's files, leaving out those under hidden folders such as <c>.git</c>.</summary>
    internal List<string> ListUnder(string folder) => Walk(folder).Files;

    /// <summary>The links that listings leave out because they lead outside, in ordinal order.</summary>
    internal IEnumerable<string> LinksOutside() => Walk("").LinksOutside.Order(StringComparer.Ordinal);

    internal override IReadOnlyList<string> Find(string path)
    {
        // Remembered listings keep loading linear in a large folder; a miss looks at the disk again.
        var found = Search(path, fresh: false);
        if (!found.Contains(path))
        {
            found = Search(path, fresh: true);
        }

        return found.Contains(path) ? [path] : found;
    }

    internal override byte[] Read(string path) => RealPathInside(Path.Join(_root, path)) is { } real
        ? DiskFile.ReadAll(real, path)
        : throw new ContentException(path, "this is a link that leads outside the content folder; copy the file in");

    internal override void Watch(ChangeQueue? changes)
    {
        _watcher?.Dispose();
        _watcher = changes is null ? null : new FolderWatcher(this, _root, changes);
    }

    private protected override void Close() => Watch(null);

    private static List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            return [.. new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Everything)];
        }
        catch (IOException)
        {
            // It is a file, or it was removed since its parent was listed.
            return [];
        }
    }

    private List<string> Search(string path, bool fresh)
    {
        List<string> found = [""];
        foreach (string part in path.Split('/'))
        {
            var folders = found.ConvertAll(folder => (Path: folder, Names: Listing(folder, fresh)));
            if (folders.Exists(folder => folder.Names is null))
            {
                // Nothing is learnt of what lies behind a link that leads out; reading it gives the reason.
                return [path];
            }

            found = [.. folders.SelectMany(folder => folder.Names!.Spellings(part)
                .Select(name => folder.Path.Length == 0 ? name : $"{folder.Path}/{name}"))];
            if (found.Count > MaxSpellings)
            {
                return [];
            }
        }

        found.RemoveAll(file => !File.Exists(Path.Join(_root, file)));
        return found;
    }

    /// <summary>The names in a folder, or null if it is a link that leads outside.</summary>
    private NameIndex? Listing(string folder, bool fresh)
    {
        if (fresh || !_listings.TryGetValue(folder, out var listing))
        {
            listing = RealPathInside(Path.Join(_root, folder)) is { } real
                ? new NameIndex(Entries(real).Select(entry => entry.Name))
                : null;
            _listings[folder] = listing;
        }

        return listing;
    }

    private Tree Walk(string folder)
    {
        var tree = new Tree();
        if (RealPathInside(Path.Join(_root, folder)) is { } real)
        {
            Collect(real, folder.Length == 0 ? "" : folder + "/", tree);
        }

        return tree;
    }

    private void Collect(string folder, string prefix, Tree tree)
    {
        if (tree.OpenFolders.Count > ContentLimits.Nesting || !tree.OpenFolders.Add(folder))
        {
            return;
        }

        foreach (var entry in Entries(folder))
        {
            string? real = entry.LinkTarget is null ? entry.FullName : RealPathInside(entry.FullName);
            if (real is null)
            {
                tree.LinksOutside.Add(prefix + entry.Name);
            }
            else if (entry is not DirectoryInfo)
            {
                tree.Files.Add(prefix + entry.Name);
                ContentLimits.Check(DiskPath!, "files in one folder", tree.Files.Count, ContentLimits.ArchiveEntries);
            }
            else if (!entry.Name.StartsWith('.'))
            {
                Collect(real, $"{prefix}{entry.Name}/", tree);
            }
        }

        tree.OpenFolders.Remove(folder);
    }

    private string? RealPathInside(string diskPath)
    {
        try
        {
            string real = DiskFile.RealPath(diskPath);
            string prefix = Path.EndsInDirectorySeparator(_root) ? _root : _root + Path.DirectorySeparatorChar;
            return real == _root || real.StartsWith(prefix, StringComparison.Ordinal) ? real : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>What a walk through the folders has found so far.</summary>
    private sealed class Tree
    {
        public List<string> Files { get; } = [];

        public List<string> LinksOutside { get; } = [];

        /// <summary>The folders that the walk is within, so that a link to one of them is not followed.</summary>
        public HashSet<string> OpenFolders { get; } = [];
    }
}
