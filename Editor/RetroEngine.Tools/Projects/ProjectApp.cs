using RetroEngine.Lua;

namespace RetroEngine.Tools;

/// <summary>Opens a project for a tool that reads it and does not play it.</summary>
internal static class ProjectApp
{
    /// <summary>An app with every component that the project can use; without a path, the engine's alone.</summary>
    public static App Open(string? path)
    {
        var source = path is null ? null : GameSetup.Open(path);
        var app = new App(new AppOptions { Content = source, Log = TextWriter.Null, Threads = 1 });
        try
        {
            app.AddPlugin(new LuaPlugin());
            if (source is FolderSource { DiskPath: { } folder } && GameCode.Find(folder) is { } csproj)
            {
                GameCode.AddTo(app, GameCode.Load(GameCode.Build(csproj)));
            }

            return app;
        }
        catch
        {
            app.Dispose();
            throw;
        }
    }

    /// <summary>Checks an open project's content under some mods, and writes out any warnings.</summary>
    /// <exception cref="ContentException">Every fault, if any of them is an error.</exception>
    public static void Check(App app, string[] mods, TextWriter warnings)
    {
        app.Mods.Load(mods, installed: false);
        var faults = app.GetService<ContentCheck>().Run();
        if (faults.Exists(fault => fault.Severity == FaultSeverity.Error))
        {
            throw new ContentException(faults);
        }

        faults.ForEach(warnings.WriteLine);
    }

    /// <summary>The full path of the folder that a project or its project.toml lies in; null for a pack.</summary>
    public static string? FindFolder(string path)
    {
        using var source = GameSetup.Open(path);
        return source is FolderSource { DiskPath: { } folder } ? Path.GetFullPath(folder) : null;
    }

    /// <summary>As <see cref="FindFolder"/>, for work that a pack will not do for.</summary>
    public static string FolderOf(string path) =>
        FindFolder(path) ?? throw new ContentException(path, "this is a packed project; name the project's folder");
}
