namespace RetroEngine;

/// <summary>The player's files and settings: on disk, in memory, or in a store that an earlier plugin added.</summary>
internal sealed class StoragePlugin : IPlugin
{
    public void Build(App app)
    {
        var files = app.AddService(new UserFiles(ChooseStore(app), app.Log.Write));
        var settings = app.AddService(new Settings(files));
        app.AddService(new FinalFlush(settings));
        app.AddSystem(Phase.TickEnd, _ => settings.Tick());
    }

    private static IUserStore ChooseStore(App app)
    {
        if (app.TryGetService(out IUserStore? given))
        {
            return given;
        }

        return app.Options.UserFolder is { } folder
            ? new DiskStore(folder, app.Log.Write)
            : new UserSnapshot().AsStore();
    }

    /// <summary>Writes the settings when the app is disposed of.</summary>
    private sealed class FinalFlush(Settings settings) : IDisposable
    {
        public void Dispose() => settings.Flush();
    }
}
