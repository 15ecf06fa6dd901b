namespace RetroEngine.Assets;

/// <summary>The one rule for content paths: forward slashes, from the project's root, on every system.</summary>
public static class ContentPath
{
    /// <summary>
    /// Turns backslashes forward and folds <c>.</c> and <c>..</c>; a path that leaves the root still does.
    /// </summary>
    internal static string Normalize(string path)
    {
        if (!path.Contains('\\') && !path.Contains("//", StringComparison.Ordinal)
            && !path.Contains("./", StringComparison.Ordinal) && path is not [.., '.' or '/'])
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

    /// <summary>Gives the path of a file that another file names relative to its own folder.</summary>
    public static string Resolve(string fromFile, string relativePath)
    {
        int folderLength = fromFile.AsSpan().LastIndexOfAny('/', '\\') + 1;
        return Normalize(IsAbsolute(relativePath) ? relativePath : fromFile[..folderLength] + relativePath);
    }

    /// <summary>Gives the last extension in lower case with its dot, such as <c>.png</c>, or an empty string.</summary>
    internal static string Extension(string path)
    {
        string name = FileName(path);
        int dot = name.LastIndexOf('.');
        return dot < 0 ? "" : name[dot..].ToLowerInvariant();
    }

    /// <summary>Gives the part after the last slash.</summary>
    internal static string FileName(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>Tells whether a normalized path stays within the root.</summary>
    internal static bool IsInside(string path) =>
        !IsAbsolute(path) && path != ".." && !path.StartsWith("../", StringComparison.Ordinal) && !path.Contains('\0');

    private static bool IsAbsolute(string path) => path is ['/' or '\\', ..] or [_, ':', ..];
}
