namespace RetroEngine;

/// <summary>A clip in the form that plays: names resolved, and keys as numbers in order of time.</summary>
internal sealed record Clip(string Name, float Seconds, LoopMode LoopMode, Track[] Tracks, AnimationEvent[] Events)
{
    /// <summary>
    /// The clips that a player can play. A track with a fault is left out, and the fault added to the list.
    /// </summary>
    public static Clip[] Compile(in AnimationPlayer player, App app, FaultList faults, SourceLocation fallback)
    {
        var imported = (player.Imported ?? []).ToLookup(clip => clip.Name);
        var written = (player.Clips ?? []).ToLookup(clip => clip.Name ?? "");
        List<Clip> clips = [.. (player.Imported ?? []).Where(clip => !written.Contains(clip.Name))];
        foreach (var parts in written)
        {
            // Clips of one name, a model's too, pool their tracks, and the last says the rest.
            List<Track> tracks = [.. imported[parts.Key].FirstOrDefault()?.Tracks ?? []];
            foreach (var track in parts.SelectMany(part => part.Tracks ?? []).Where(track => track.Keys?.Length > 0))
            {
                faults.Try(() => tracks.Add(FieldTrack.Compile(track, app, fallback)));
            }

            var last = parts.Last();
            var events = last.Events ?? [];
            float seconds = last.Seconds > 0 ? last.Seconds : LastMoment(tracks, events);
            clips.Add(new Clip(parts.Key, seconds, last.LoopMode, [.. tracks], events));
        }

        return [.. clips];
    }

    /// <summary>Sets the fields to what they are at a time of the cycle, or with a weight below 1 towards it.</summary>
    public void Apply(Node player, float time, float weight = 1)
    {
        float moment = LoopMode.Fold(time, Seconds);
        foreach (var track in Tracks)
        {
            if (track.TargetOf(player) is { } target)
            {
                var value = track.Sample(moment);
                track.Set(target, weight < 1 ? track.Blend(track.Get(target), value, weight) : value);
            }
        }
    }

    /// <summary>Emits the events from one time of the cycle up to, but not at, another.</summary>
    public void EmitEvents(Node player, float from, float to)
    {
        float cycle = LoopMode.Cycle(Seconds);
        foreach (var moment in Events)
        {
            bool isPassed = Passes(from, to, moment.Time)
                || (LoopMode == LoopMode.PingPong && Passes(from, to, cycle - moment.Time));
            if (isPassed && player.IsAlive && !string.IsNullOrEmpty(moment.Signal))
            {
                player.Emit(moment.Signal);
            }
        }
    }

    private static float LastMoment(List<Track> tracks, AnimationEvent[] events) =>
        tracks.Select(track => track.End).Concat(events.Select(moment => moment.Time)).DefaultIfEmpty().Max();

    private bool Passes(float from, float to, float time)
    {
        float ahead = to >= from ? time - from : from - time;
        if (LoopMode != LoopMode.Once)
        {
            ahead = LoopMode.Repeat.Wrap(ahead, LoopMode.Cycle(Seconds));
        }

        return ahead >= 0 && ahead < Math.Abs(to - from);
    }
}
