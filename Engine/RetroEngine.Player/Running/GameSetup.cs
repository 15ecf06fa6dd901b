namespace RetroEngine;

/// <summary>
/// Makes the app that the flags ask for. A flag wins over the replay, and the replay over the project.
/// </summary>
internal static class GameSetup
{
    public static App Create(string? content, PlayerOptions flags, Replay? replay, TextWriter log)
    {
        var isLive = !flags.Headless && flags.Record is null;
        var options = new AppOptions
        {
            Content = content is null ? null : Open(content),
            Threads = flags.Threads ?? 0,
            Seed = flags.Headless ? 0 : Random.Shared.Next(),
            UserFolder = flags.UserFolder ?? UserFolder.For(NameOf(content)),
            WatchFiles = isLive,
            Log = log,
        };
        options = replay?.Configure(options) ?? options;
        return new App(options with
        {
            Scene = FromProjectRoot(flags.Scene, options.Content) ?? options.Scene,
            Size = flags.Size ?? options.Size,
            Look = flags.Look ?? options.Look,
            Seed = flags.Seed ?? options.Seed,
        });
    }

    public static FileSource Open(string path)
    {
        if (File.Exists(path) && Path.GetFileName(path).Equals(Project.FileName, StringComparison.OrdinalIgnoreCase))
        {
            path = Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;
        }

        var source = Path.Exists(path) ? FileSource.Open(path) : null;
        if (source is null || source.Find(Project.FileName).Count == 0)
        {
            source?.Dispose();
            throw new ContentException(
                path, $"there is no project here; name the folder that holds {Project.FileName}");
        }

        return source;
    }

    // The user's folder holds mods, so its name must be known before any of them can patch the project.
    private static string NameOf(string? content)
    {
        if (content is null)
        {
            return AppDomain.CurrentDomain.FriendlyName;
        }

        using var files = new ContentFiles();
        files.Mount(Open(content), "game");
        var project = TomlReader.Read(files.ReadText(Project.FileName), Project.FileName);
        return (project.Find("name") as DataText)?.Value ?? "";
    }

    // A shell completes paths from the working folder, so a scene that is named that way is understood too.
    private static string? FromProjectRoot(string? scene, FileSource? content)
    {
        if (!File.Exists(scene) || content?.DiskPath is not { } root || File.Exists(Path.Join(root, scene)))
        {
            return scene;
        }

        var relative = Path.GetRelativePath(root, scene).Replace('\\', '/');
        return relative.StartsWith("../", StringComparison.Ordinal) ? scene : relative;
    }
}
