namespace RetroEngine.Tools;

/// <summary>Fills a folder without ever replacing a file that someone has there.</summary>
internal static class NewFolder
{
    /// <summary>Refuses a folder that holds anything but hidden entries, such as .git, not among the coming.</summary>
    public static void Require(string folder, string[] coming)
    {
        if (File.Exists(folder))
        {
            throw new ContentException(folder, "this is a file; name a new or empty folder");
        }

        var entries = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos() : [];
        var inTheWay = entries.Select(entry => entry.Name)
            .Where(name => !name.StartsWith('.') || coming.Contains(name, StringComparer.OrdinalIgnoreCase));
        if (inTheWay.Min(StringComparer.Ordinal) is { } first)
        {
            throw new ContentException(
                folder,
                $"the folder is not empty (it holds '{first}'), and nothing is overwritten; name a new or empty one");
        }
    }

    /// <summary>Writes a file that must not exist yet.</summary>
    public static void Add(string file, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        using var stream = new FileStream(file, FileMode.CreateNew);
        stream.Write(bytes);
    }
}
