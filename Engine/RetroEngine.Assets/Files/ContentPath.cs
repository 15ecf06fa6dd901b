namespace RetroEngine.Assets;

/// <summary>The one rule for content paths: forward slashes, from the project's root, on every system.</summary>
public static class ContentPath
{
    /// <summary>Gives the path, from the root, of a file that another file names relative to its own folder.</summary>
    /// <param name="fromFile">The file that holds the name, such as <c>maps/cave.tmx</c>.</param>
    /// <param name="relativePath">The name, with either slash, such as <c>../art/tiles.png</c>.</param>
    /// <returns>A path such as <c>art/tiles.png</c>. One that leaves the root is refused when it is read.</returns>
    public static string Resolve(string fromFile, string relativePath)
    {
        ArgumentNullException.ThrowIfNull(fromFile);
        ArgumentNullException.ThrowIfNull(relativePath);
        return Normalize(IsAbsolute(relativePath) ? relativePath : fromFile[..FolderLength(fromFile)] + relativePath);
    }

    /// <summary>Turns backslashes forward, and folds <c>.</c> and <c>..</c> as far as they can be.</summary>
    internal static string Normalize(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (IsPlain(path))
        {
            return path;
        }

        var parts = new List<string>();
        foreach (string part in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == ".." && parts.Count > 0 && parts[^1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part != ".")
            {
                parts.Add(part);
            }
        }

        return (path[0] is '/' or '\\' ? "/" : "") + string.Join('/', parts);
    }

    /// <summary>Gives the last extension in lower case with its dot, such as <c>.png</c>, or an empty string.</summary>
    internal static string Extension(string path)
    {
        string name = FileName(path);
        int dot = name.LastIndexOf('.');
        return dot < 0 ? "" : name[dot..].ToLowerInvariant();
    }

    /// <summary>Gives the part after the last slash.</summary>
    internal static string FileName(string path) => path[FolderLength(path)..];

    /// <summary>Tells whether a normalized path stays within the root.</summary>
    internal static bool IsInside(string path) =>
        !IsAbsolute(path) && path != ".." && !path.StartsWith("../", StringComparison.Ordinal) && !path.Contains('\0');

    private static bool IsAbsolute(string path) => path is ['/' or '\\', ..] or [_, ':', ..];

    private static int FolderLength(string path) => path.AsSpan().LastIndexOfAny('/', '\\') + 1;

    /// <summary>Most paths need no change, and this finds them without allocating.</summary>
    private static bool IsPlain(string path) => !path.Contains('\\')
        && !path.Contains("//", StringComparison.Ordinal)
        && !path.Contains("./", StringComparison.Ordinal)
        && path is not [.., '.' or '/'];
}
