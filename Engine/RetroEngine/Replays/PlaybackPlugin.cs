namespace RetroEngine;

/// <summary>Stands a replay in for the player's files and mods, before the plugins that read those are built.</summary>
internal sealed class PlaybackPlugin(Replay replay) : IPlugin
{
    public void Build(App app)
    {
        app.AddService(replay);
        app.AddService(replay.UserData.AsStore());
        app.AddService(replay.Mods);
    }
}
