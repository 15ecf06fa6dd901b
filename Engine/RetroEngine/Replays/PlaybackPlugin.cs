namespace RetroEngine;

/// <summary>Stands a replay in for the player's files and mods, before the plugins that read those are built.</summary>
internal sealed class PlaybackPlugin : IPlugin
{
    public void Build(App app)
    {
        if (app.Options.Replay is { } replay)
        {
            app.AddService(replay);
            app.AddService(replay.UserData.AsStore());
            app.AddService(replay.Mods);
        }
    }
}
