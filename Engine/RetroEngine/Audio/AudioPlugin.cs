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
        app.AddProjectKey("audio.buses", buses => ReadBuses(buses.AsTable(), audio));
        app.AddSystem(Phase.Late, _ => audio.Ears = SoundListener.Find(app), LateOrder, whilePaused: true);
        SoundSystem.AddTo<Sound>(app);
        SoundSystem.AddTo<Sound2D>(app);
        SoundSystem.AddTo<Sound3D>(app);
        app.AddSystem<Music>(Phase.Late, Music.Update, LateOrder);
        app.AddSystem(Phase.TickEnd, _ => audio.EndTick(), LateOrder);
    }

    private static void ReadBuses(DataTable buses, Audio audio)
    {
        foreach (var (name, volume) in buses)
        {
            audio.AddBus(name).DefaultVolume = volume.AsFloat() is >= 0 and <= 1
                ? volume.AsFloat()
                : throw volume.Fault("a bus's volume must be from 0 to 1");
        }
    }
}
