namespace RetroEngine.Editor;

/// <summary>Lists and tidies folders on the disk, for moves of all that they hold.</summary>
internal static class Folders
{
    private static readonly EnumerationOptions HiddenToo = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>The file at a path, or every file in the folder there, each by its path from the root.</summary>
    /// <exception cref="EditException">A link leads to another folder, whose files are not ours to move.</exception>
    public static List<string> FilesAt(string root, string path)
    {
        var folder = new DirectoryInfo(Path.Join(root, path));
        if (!folder.Exists)
        {
            return File.Exists(folder.FullName) ? [path] : [];
        }

        if (folder.LinkTarget is not null)
        {
            throw new EditException($"{path} is a link to another folder; move or delete it outside the editor");
        }

        var entries = folder.EnumerateFileSystemInfos("*", HiddenToo);
        return [.. entries.SelectMany(entry => FilesAt(root, TreePaths.Join(path, entry.Name)))];
    }

    /// <summary>Finishes the move of a folder whose files have gone ahead, by moving the empty folders left.</summary>
    public static void MoveEmptied(string from, string to)
    {
        if (!Directory.Exists(from))
        {
            return;
        }

        foreach (string inner in Directory.GetDirectories(from, "*", HiddenToo))
        {
            MoveEmptied(inner, Path.Join(to, Path.GetFileName(inner)));
        }

        if (!Directory.EnumerateFileSystemEntries(from, "*", HiddenToo).Any())
        {
            Directory.Delete(from);
        }

        // This comes last, since the two are one folder where only the letter case changes and the disk ignores it.
        Directory.CreateDirectory(to);
    }
}
