using System.Collections.Concurrent;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>Files held in memory, for tests, generated content and an editor's unsaved work.</summary>
public sealed class MemorySource() : FileSource(null)
{
    private readonly ConcurrentDictionary<string, byte[]> _files = new();
    private ChangeQueue? _changes;

    /// <summary>Adds or replaces a text file, in UTF-8.</summary>
    /// <exception cref="ArgumentException">The path is empty, absolute or leads out of the root.</exception>
    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Adds or replaces a file with a copy of the bytes. An app that has loaded it reloads it.</summary>
    /// <exception cref="ArgumentException">The path is empty, absolute or leads out of the root.</exception>
    public void Write(string path, byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        path = ContentPath.Normalize(path);
        if (path.Length == 0 || !ContentPath.IsInside(path))
        {
            throw new ArgumentException($"'{path}' is not a path within the root", nameof(path));
        }

        _files[path] = [.. bytes];
        _changes?.AddNow(path);
    }

    /// <summary>Removes a file, and tells whether it was there.</summary>
    public bool Delete(string path)
    {
        path = ContentPath.Normalize(path);
        bool removed = _files.TryRemove(path, out _);
        if (removed)
        {
            _changes?.AddNow(path);
        }

        return removed;
    }

    internal override IEnumerable<string> List() => _files.Keys;

    internal override IReadOnlyList<string> Find(string path) => _files.ContainsKey(path)
        ? [path]
        : [.. _files.Keys.Where(name => name.Equals(path, StringComparison.OrdinalIgnoreCase))];

    internal override byte[] Read(string path) =>
        _files.TryGetValue(path, out byte[]? bytes) ? [.. bytes] : throw new ContentException(path, "file not found");

    internal override void Watch(ChangeQueue? changes) => _changes = changes;
}
