namespace RetroEngine;

/// <summary>Sound files, buses, and the components that play sounds.</summary>
internal sealed class AudioPlugin : IPlugin
{
    /// <summary>After cameras have moved, since they are the ears.</summary>
    public const int LateOrder = 1000;

    public void Build(App app)
    {
        var audio = app.AddService(new Audio(app));
        app.Assets.AddLoader(SoundLoader.Load, SoundLoader.Suffixes);
        app.AddProjectKey("audio.buses", buses => audio.BusSet.ReadProject(buses.AsTable()));
        app.AddSystem(Phase.Late, _ => audio.Ears = SoundListener.FindEars(app), LateOrder, whilePaused: true);
        SoundSystem<Sound>.AddTo(app);
        SoundSystem<Sound2D>.AddTo(app);
        SoundSystem<Sound3D>.AddTo(app);
        app.AddSystem<Music>(Phase.Late, Music.Update, LateOrder);
        app.AddSystem(Phase.TickEnd, _ => audio.EndTick(), LateOrder);
    }
}
