namespace RetroEngine;

/// <summary>Looks for mods in the game's and the player's folders, and for those that a replay names.</summary>
internal sealed class ModFinder
{
    private const string FolderName = "mods";

    private readonly App _app;

    public ModFinder(App app)
    {
        _app = app;
        if (app.Options.Content?.DiskPath is { } content)
        {
            string home = Directory.Exists(content) ? content : Path.GetDirectoryName(Path.GetFullPath(content)) ?? "";
            Folders.Add((Path.Combine(home, FolderName), true));
        }
    }

    /// <summary>The game's folders, which are searched before the player's.</summary>
    public List<(string Path, bool IsOnByDefault)> Folders { get; } = [];

    public string? UserFolder => _app.Options.UserFolder is { } folder ? Path.Combine(folder, FolderName) : null;

    public List<Mod> Installed()
    {
        List<Mod> found = [];
        foreach (var (folder, isOn) in UserFolder is null ? Folders : Folders.Append((UserFolder, true)))
        {
            foreach (var mod in Candidates(folder).Select(ModManifest.Read))
            {
                mod.IsEnabled = isOn;
                found.Add(mod);
            }
        }

        return found;
    }

    /// <summary>
    /// Each recorded mod is looked for among those given, then among the installed, then where it was.
    /// </summary>
    public List<Mod> Recorded(ModRecord record, List<Mod> given, bool maySearch)
    {
        var installed = maySearch && record.Active.Count > 0 ? Installed() : [];
        List<Mod> mods = [];
        foreach (var (id, version, path) in record.Active)
        {
            // A replay may be a stranger's, and on Windows merely looking at a \\server path signs in to that server.
            bool isNear = maySearch && path is not ['\\' or '/', '\\' or '/', ..] && Path.Exists(path);
            var mod = given.FindLast(other => Mods.IsSameId(other.Id, id))
                ?? installed.FindLast(other => Mods.IsSameId(other.Id, id) && (other.Path == path || !isNear))
                ?? (isNear ? ModManifest.Read(path) : null);
            if (mod?.Version != version)
            {
                string here = mod?.Version ?? "not loaded";
                _app.Log.Write(
                    $"the replay was recorded with the mod '{id}' {version}, which is {here} here; name it with --mod");
            }

            if (mod is not null)
            {
                mod.IsEnabled = true;
                mods.Add(mod);
            }
        }

        return [.. mods.Union(given)];
    }

    // A pack may have any name, so it is known by its first bytes. Notes and pictures beside the mods are passed over.
    private static bool LooksLikeMod(string path)
    {
        if (Directory.Exists(path) || ContentPath.Extension(path) == ".zip")
        {
            return true;
        }

        Span<byte> start = stackalloc byte[PackFormat.Magic.Length];
        if (new FileInfo(path).Length < start.Length)
        {
            return false;
        }

        using var file = File.OpenRead(path);
        file.ReadExactly(start);
        return start.SequenceEqual(PackFormat.Magic);
    }

    // File managers and archivers leave these beside the player's files.
    private static bool IsHidden(string path) => Path.GetFileName(path) is ['.', ..] or "__MACOSX";

    private List<string> Candidates(string folder)
    {
        string[] paths = Directory.Exists(folder) ? TryRead(folder, Directory.GetFileSystemEntries) ?? [] : [];
        return [.. paths.Where(path => !IsHidden(path) && TryRead(path, LooksLikeMod)).Order(StringComparer.Ordinal)];
    }

    private T? TryRead<T>(string path, Func<string, T> read)
    {
        try
        {
            return read(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string message = $"cannot look for mods here: {error.Message}";
            _app.Log.Report(new Fault(new SourceLocation(path), message, FaultSeverity.Warning));
            return default;
        }
    }
}
