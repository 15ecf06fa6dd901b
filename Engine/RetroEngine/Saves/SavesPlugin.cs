namespace RetroEngine;

/// <summary>Saves and settings: on disk, in memory, or as a replay remembers them.</summary>
internal sealed class SavesPlugin : IPlugin
{
    public void Build(App app)
    {
        var store = app.Options switch
        {
            { Replay: { } replay } => replay.UserData.AsStore(),
            { UserFolder: { } folder } => new DiskStore(folder, app.Log.Write),
            _ => new UserSnapshot().AsStore(),
        };
        var files = app.AddService(new UserFiles(store, app.Log.Write));
        var settings = app.AddService(new Settings(files));
        app.AddService(new Saves(files));
        app.AddService(new FinalFlush(settings));
        app.AddSystem(Phase.TickEnd, _ => settings.Tick());
    }

    private sealed class FinalFlush(Settings settings) : IDisposable
    {
        public void Dispose() => settings.Flush();
    }
}
