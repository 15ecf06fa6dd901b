namespace RetroEngine.Assets;

/// <summary>Explains why a path gave no file.</summary>
internal static class MissingFile
{
    /// <summary>The warning for a file that was found only by ignoring letter case.</summary>
    public static string Misspelled(string real) => $"the file is spelled '{real}'; use that letter case";

    public static ContentException Fault(string path, IEnumerable<string> existing)
    {
        if (!ContentPath.IsInside(path))
        {
            return new ContentException(
                path, "the path leads outside the project; move the file in and use a relative path");
        }

        if (path.Any(char.IsControl))
        {
            return new ContentException(
                path, "file not found: in \"double quotes\" a backslash starts an escape; write the path with /");
        }

        var all = existing.ToList();
        string name = ContentPath.FileName(path);
        string? near = all.Find(other => ContentPath.FileName(other).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? NearName.Find(path, all);
        return new ContentException(path, near is null ? "file not found" : $"file not found; did you mean '{near}'?");
    }
}
