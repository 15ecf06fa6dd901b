namespace RetroEngine;

/// <summary>
/// Keeps a voice going for each sound component that plays; one that nobody claims in a tick is stopped.
/// </summary>
internal static class SoundSystem
{
    public const string Finished = "sound_finished";

    public static void AddTo<T>(App app)
        where T : struct, ISoundComponent
    {
        app.AddSystem(Phase.Late, Update<T>, order: AudioPlugin.LateOrder, whilePaused: true);
        app.GetService<ContentCheck>().Checks.Add(faults => CheckBuses<T>(app, faults));
        app.Tree.AddMethod<T>("play", static call =>
        {
            ref var sound = ref call.Target.Get<T>();
            (sound.Voice, sound.IsPlaying) = (default, true);
        });
        app.Tree.AddMethod<T>("stop", static call => call.Target.Get<T>().IsPlaying = false);
    }

    private static void CheckBuses<T>(App app, FaultList faults)
    {
        var buses = app.GetService<ContentCheck>().SceneNodes().Select(node => node.Written<T>("bus")).OfType<DataText>();
        foreach (var bus in buses.Where(bus => !app.Audio.HasBus(bus.Value)))
        {
            faults.Error(bus.Location, app.Audio.UnknownBusMessage(bus.Value));
        }
    }

    private static void Update<T>(App app)
        where T : struct, ISoundComponent
    {
        foreach (var node in app.Tree.With<T>())
        {
            ref var sound = ref node.Get<T>();
            if (!sound.IsPlaying)
            {
                sound.Voice = default;
            }
            else if (!KeepPlaying(node, ref sound))
            {
                (sound.Voice, sound.IsPlaying) = (default, false);
                node.Emit(Finished);
            }
        }
    }

    private static bool KeepPlaying<T>(Node node, ref T sound)
        where T : struct, ISoundComponent
    {
        var audio = node.App.Audio;
        var wish = sound.Wish(node);
        var voice = audio.Voices.Find(sound.Voice);
        if (wish.File?.Value is not { } clip)
        {
            sound.Voice = default;
            return true;
        }

        if (voice is null && sound.Voice != default && !wish.Loop)
        {
            return false;
        }

        // A loop that cannot be heard gives up its voice, so that a level may have any number of torches.
        var isFresh = voice is null || voice.Owner != node.Entity || voice.Clip != clip || voice.Loops != wish.Loop;
        var bus = BusOf(node, wish.Bus ?? Bus.Effects);
        if ((wish.Loop && wish.Placement.Dimensions > 0 && audio.Ears.Hear(wish.Placement) == Vector2.Zero)
            || (isFresh && (!node.CanProcess || (wish.Loop && audio.Voices.IsFull))))
        {
            sound.Voice = default;
            return true;
        }

        if (voice is null || isFresh)
        {
            voice = audio.Start(clip, wish.Volume, wish.Pitch, wish.Placement, bus, wish.Loop);
            sound.Voice = new Voice(voice.Id);
        }

        (voice.Owner, voice.ClaimedAt, voice.IsPaused) = (node.Entity, node.App.Time.Ticks, !node.CanProcess);
        (voice.Volume, voice.Pitch, voice.Placement) = (wish.Volume, wish.Pitch, wish.Placement);
        voice.Bus = audio.FindBus(bus);
        return true;
    }

    private static string BusOf(Node node, string bus)
    {
        if (node.App.Audio.HasBus(bus))
        {
            return bus;
        }

        var message = $"node '{node.Path}': {node.App.Audio.UnknownBusMessage(bus)}";
        node.App.Log.Report(new Fault(new SourceLocation(node.Tree.ScenePath ?? ""), message, FaultSeverity.Warning));
        return Bus.Effects;
    }
}
