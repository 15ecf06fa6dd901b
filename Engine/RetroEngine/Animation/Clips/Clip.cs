namespace RetroEngine;

/// <summary>A clip in the form that plays: names resolved, and keys as numbers in order of time.</summary>
internal sealed record Clip(string Name, float Seconds, LoopMode Loop, Track[] Tracks, AnimationEvent[] Events)
{
    /// <summary>
    /// The clips that a player can play. A track with a fault is left out, and the fault added to the list.
    /// </summary>
    public static Clip[] Compile(in AnimationPlayer player, App app, FaultList faults, SourceLocation fallback)
    {
        var clips = new List<Clip>(player.Imported ?? []);
        foreach (var written in player.Clips ?? [])
        {
            var tracks = new List<Track>();
            foreach (var track in (written.Tracks ?? []).Where(track => track.Keys is { Length: > 0 }))
            {
                faults.Try(() => tracks.Add(FieldTrack.Compile(track, app, fallback)));
            }

            if (clips.Find(clip => clip.Name == written.Name) is { } earlier)
            {
                clips.Remove(earlier);
                tracks.InsertRange(0, earlier.Tracks);
            }

            var events = written.Events ?? [];
            float lastMoment = tracks.Select(track => track.End)
                .Concat(events.Select(moment => moment.Time))
                .DefaultIfEmpty()
                .Max();
            clips.Add(new Clip(
                written.Name, written.Seconds > 0 ? written.Seconds : lastMoment, written.LoopMode, [.. tracks], events));
        }

        return [.. clips];
    }

    /// <summary>
    /// The moment of the clip that shows at a time of its cycle, which for ping-pong runs there and back.
    /// </summary>
    public float Moment(float time) => Loop.Fold(time, Seconds);
}
