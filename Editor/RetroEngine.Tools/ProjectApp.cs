using RetroEngine.Lua;

namespace RetroEngine.Tools;

/// <summary>Opens a project for a tool that reads it and does not play it.</summary>
internal static class ProjectApp
{
    /// <summary>An app with every component that the project can use; without a path, the engine's alone.</summary>
    public static App Open(string? path)
    {
        var source = path is null ? null : GameSetup.Open(path);
        var app = new App(new AppOptions { Content = source, Log = TextWriter.Null, Threads = 1 }).AddPlugin(new LuaPlugin());
        try
        {
            if (source is FolderSource { DiskPath: { } folder } && GameCode.Find(folder) is { } csproj)
            {
                GameCode.AddTo(app, GameCode.Load(GameCode.Build(csproj)));
            }

            return app;
        }
        catch (ContentException)
        {
            app.Dispose();
            throw;
        }
    }
}
