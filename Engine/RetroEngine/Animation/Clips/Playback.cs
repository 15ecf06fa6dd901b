namespace RetroEngine;

/// <summary>What one <see cref="AnimationPlayer"/> is in the middle of.</summary>
internal sealed class Playback
{
    private (AnimationClip[]? Written, Clip[]? Imported) _source;
    private Clip[] _clips = [];
    private string? _name;
    private Clip? _current;
    private Clip? _leaving;
    private float _leavingTime;
    private float _shownTime;
    private float _faded = float.PositiveInfinity;
    private bool _hasEnded;

    // Where the current clip's fields stood when it began, so that a fade that interrupts another does not jump.
    private Vector4[] _startPose = [];

    public static void Update(Node node, ref AnimationPlayer player) => Of(node).Advance(node, node.App.Time.Delta);

    /// <summary>Shows one moment of a clip, as a timeline does when it is scrubbed.</summary>
    public static void Pose(Node node, string clip, float time)
    {
        if (Array.Find(ClipsOf(node), known => known.Name == clip) is { } found)
        {
            Apply(node, found, Math.Clamp(time, 0, found.Seconds), 1);
        }
    }

    /// <summary>The clips that a node's player can play, a model's too.</summary>
    public static Clip[] ClipsOf(Node node)
    {
        var playback = Of(node);
        playback.Compile(node);
        return playback._clips;
    }

    private static Playback Of(Node node) => node.GetOrAdd<Holder>().Playback ??= new Playback();

    private static void Apply(Node node, Clip clip, float moment, float weight)
    {
        foreach (var track in clip.Tracks)
        {
            if (node.Find(track.Node) is { } target && track.AppliesTo(target))
            {
                var value = track.Sample(moment);
                track.Set(target, weight < 1 ? track.Blend(track.Get(target), value, weight) : value);
            }
        }
    }

    private static void EmitEvents(Node node, Clip clip, float from, float to)
    {
        float cycle = clip.Loop == LoopMode.PingPong ? 2 * clip.Seconds : clip.Seconds;
        bool Passed(float time)
        {
            float ahead = to >= from ? time - from : from - time;
            ahead = clip.Loop == LoopMode.Once ? ahead : LoopMode.Repeat.Wrap(ahead, cycle);
            return ahead >= 0 && ahead < Math.Abs(to - from);
        }

        foreach (var moment in clip.Events)
        {
            if (node.IsAlive
                && (Passed(moment.Time) || (clip.Loop == LoopMode.PingPong && Passed(cycle - moment.Time))))
            {
                node.Emit(moment.Signal);
            }
        }
    }

    private static SourceLocation Scene(Node node) => new(node.Tree.ScenePath ?? Project.FileName);

    private void Advance(Node node, float delta)
    {
        Compile(node);
        ref var player = ref node.Get<AnimationPlayer>();
        if (player.Clip != _name)
        {
            Switch(node, ref player);
        }

        bool isFading = _faded < player.Fade;
        if (_current is not { } clip || !(player.Playing || isFading))
        {
            return;
        }

        if (_hasEnded && player.Playing)
        {
            (player.Time, _hasEnded) = (player.Speed < 0 ? clip.Seconds : 0, false);
        }

        float step = player.Playing ? delta * player.Speed : 0;
        var (from, to) = (player.Time, player.Time + step);
        bool ends = clip.Loop == LoopMode.Once && step != 0
            && (step > 0 ? to + (step / 100) >= clip.Seconds : to + (step / 100) <= 0);
        player.Time = clip.Loop.Wrap(ends ? to + step : to, clip.Seconds);
        (player.Playing, _hasEnded) = (player.Playing && !ends, _hasEnded || ends);
        _faded = isFading ? _faded + delta : float.PositiveInfinity;
        Show(node, clip, player.Time, isFading ? Math.Min(_faded / player.Fade, 1) : 1, step);
        EmitEvents(node, clip, from, ends ? to + step : to);
        if (ends && node.IsAlive)
        {
            node.Emit("animation_finished", clip.Name);
        }
    }

    private void Show(Node node, Clip clip, float time, float weight, float step)
    {
        for (int i = 0; weight < 1 && i < clip.Tracks.Length; i++)
        {
            if (node.Find(clip.Tracks[i].Node) is { } target && clip.Tracks[i].AppliesTo(target))
            {
                clip.Tracks[i].Set(target, _startPose[i]);
            }
        }

        if (weight < 1 && _leaving is not null)
        {
            Apply(node, _leaving, _leaving.Moment(_leavingTime += step), 1);
        }

        Apply(node, clip, clip.Moment(time), weight);
        _shownTime = time;
    }

    private void Switch(Node node, ref AnimationPlayer player)
    {
        bool isFirst = _name is null;
        (_leaving, _leavingTime) = (_faded < player.Fade ? null : _current, _shownTime);
        (_name, _hasEnded, _faded) = (player.Clip, false, _current is null ? float.PositiveInfinity : 0);
        _current = Find(node);
        if (!isFirst)
        {
            (player.Playing, player.Time) = (true, player.Speed < 0 ? _current?.Seconds ?? 0 : 0);
        }

        var tracks = _current?.Tracks ?? [];
        for (int i = 0; i < tracks.Length; i++)
        {
            _startPose[i] = node.Find(tracks[i].Node) is { } target && tracks[i].AppliesTo(target)
                ? tracks[i].Get(target)
                : default;
        }
    }

    private Clip? Find(Node node)
    {
        foreach (var clip in _clips)
        {
            if (clip.Name == _name)
            {
                return clip;
            }
        }

        if (!string.IsNullOrEmpty(_name))
        {
            ReportUnknown(node, _name);
        }

        return null;
    }

    private void ReportUnknown(Node node, string name) =>
        node.App.Log.Report(new Fault(
            Scene(node), $"{node} has no clip '{name}'{NearName.Hint(name, _clips.Select(clip => clip.Name))}"));

    private void Compile(Node node)
    {
        ref var player = ref node.Get<AnimationPlayer>();
        if (_source != (player.Clips, player.Imported))
        {
            var faults = new FaultList();
            _source = (player.Clips, player.Imported);
            _clips = Clip.Compile(player, node.App, faults, Scene(node));
            faults.Finish(node.App.Log, tolerate: true);
            _startPose = new Vector4[_clips.Select(clip => clip.Tracks.Length).DefaultIfEmpty().Max()];
            (_current, _leaving, _faded) = (Find(node), null, float.PositiveInfinity);
        }
    }

    private struct Holder
    {
        public Playback? Playback;
    }
}
