namespace RetroEngine;

/// <summary>Keeps a voice going for each component that plays; one that nobody claims in a tick is stopped.</summary>
internal static class SoundSystem<T>
    where T : struct, ISoundComponent
{
    public static void AddTo(App app)
    {
        app.AddSystem(Phase.Late, Update, AudioPlugin.LateOrder, whilePaused: true);
        app.GetService<ContentCheck>().Checks.Add(faults => CheckBuses(app, faults));
        app.Tree.AddMethod<T>("play", static call => Rewind(ref call.Target.Get<T>(), isPlaying: true));
        app.Tree.AddMethod<T>("stop", static call => Rewind(ref call.Target.Get<T>(), isPlaying: false));
    }

    private static void Rewind(ref T sound, bool isPlaying)
    {
        sound.Voice = default;
        sound.IsPlaying = isPlaying;
    }

    private static void CheckBuses(App app, FaultList faults)
    {
        var buses = app.Audio.BusSet;
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Written<T>("bus") is DataText bus && !buses.Has(bus.Value))
            {
                faults.Error(bus.Location, buses.UnknownMessage(bus.Value));
            }
        }
    }

    private static void Update(App app)
    {
        foreach (var node in app.Tree.With<T>())
        {
            // What heard an earlier sound finish may have taken the component away.
            if (node.Has<T>() && Update(node, ref node.Get<T>()))
            {
                node.Emit(ISoundComponent.Finished);
            }
        }
    }

    /// <summary>Returns whether the sound has just played to its end.</summary>
    private static bool Update(Node node, ref T sound)
    {
        if (!sound.IsPlaying)
        {
            sound.Voice = default;
            return false;
        }

        var wish = sound.Wish(node);
        var voice = node.App.Audio.Voices.Find(sound.Voice);
        if (voice is null && sound.Voice != default && wish is { File: not null, Loop: false })
        {
            Rewind(ref sound, isPlaying: false);
            return true;
        }

        sound.Voice = Claim(node, wish, voice);
        return false;
    }

    /// <summary>Keeps the component's voice or starts another; none if the sound has to wait.</summary>
    private static Voice Claim(Node node, in SoundWish wish, VoiceState? voice)
    {
        if (wish.File?.Value is not { } clip)
        {
            return default;
        }

        // A loop that cannot be heard gives up its voice, so that a level may have any number of torches.
        var audio = node.App.Audio;
        string bus = BusOf(node, wish.Bus ?? Bus.Effects);
        if (wish.Loop && audio.Ears.Hear(wish.Placement) == Vector2.Zero)
        {
            return default;
        }

        if (voice is null || voice.Owner != node.Entity || voice.Clip != clip || voice.Loops != wish.Loop)
        {
            if (!node.CanProcess || (wish.Loop && audio.Voices.IsFull))
            {
                return default;
            }

            voice = audio.Start(clip, wish.Volume, wish.Pitch, wish.Placement, bus, wish.Loop);
        }

        voice.Owner = node.Entity;
        voice.ClaimedAt = node.App.Time.Ticks;
        voice.IsPaused = !node.CanProcess;
        voice.Volume = wish.Volume;
        voice.Pitch = wish.Pitch;
        voice.Placement = wish.Placement;
        voice.Bus = audio.BusSet.Find(bus);
        return voice.Handle;
    }

    private static string BusOf(Node node, string bus)
    {
        var buses = node.App.Audio.BusSet;
        if (buses.Has(bus))
        {
            return bus;
        }

        node.Warn(buses.UnknownMessage(bus));
        return Bus.Effects;
    }
}
