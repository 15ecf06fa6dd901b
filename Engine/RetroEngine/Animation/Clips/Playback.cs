namespace RetroEngine;

/// <summary>What one <see cref="AnimationPlayer"/> is in the middle of.</summary>
internal sealed class Playback
{
    private const float NotFading = float.PositiveInfinity;

    private (AnimationClip[]? Written, Clip[]? Imported) _source;
    private Clip[] _clips = [];
    private string? _name;
    private Clip? _current;
    private float _shownTime;
    private bool _hasEnded;
    private long _work;

    // The clip that is fading out, its time, and the seconds since the fade began.
    private Clip? _leaving;
    private float _leavingTime;
    private float _faded = NotFading;

    // Where the current clip's fields stood when it began, so that a fade that interrupts another does not jump.
    private Vector4[] _startPose = [];

    /// <summary>A node's playback. It may add a component, so references to components do not survive it.</summary>
    public static Playback Of(Node node) => node.GetOrAdd<Holder>().Playback ??= new Playback();

    /// <summary>Shows one moment of a clip, as a timeline does when it is scrubbed.</summary>
    public static void Pose(Node node, string clip, float time)
    {
        if (Array.Find(ClipsOf(node), known => known.Name == clip) is { } found)
        {
            found.Apply(node, Math.Clamp(time, 0, found.Seconds));
        }
    }

    /// <summary>The clips that a node's player can play, a model's too.</summary>
    public static Clip[] ClipsOf(Node node)
    {
        var playback = Of(node);
        playback.Compile(node);
        return playback._clips;
    }

    /// <summary>The tracks and events played, and the keys read, since the last call.</summary>
    public long TakeWork()
    {
        long work = _work;
        _work = 0;
        return work;
    }

    public void Advance(Node node, float delta)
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

        // Played backwards from time 0, as Play leaves it, a clip starts at its end.
        if (player.Playing && (_hasEnded || (player.Time == 0 && clip.LoopMode == LoopMode.Once)))
        {
            player.Time = StartOf(clip, player);
            _hasEnded = false;
        }

        float step = player.Playing ? delta * player.Speed : 0;
        float from = player.Time;
        float to = from + step;
        bool ends = Ends(clip, to, step);
        if (ends)
        {
            // Going a step too far takes in the last key and the events on it.
            to += step;
            player.Playing = false;
            _hasEnded = true;
        }

        player.Time = clip.LoopMode.Wrap(to, clip.Seconds);
        _faded = isFading ? _faded + delta : NotFading;
        Show(node, clip, player.Time, isFading ? Math.Min(_faded / player.Fade, 1) : 1, step);
        clip.EmitEvents(node, from, to);
        if (ends && node.IsAlive)
        {
            node.Emit("animation_finished", clip.Name);
        }
    }

    private static float StartOf(Clip? clip, in AnimationPlayer player) => player.Speed < 0 ? clip?.Seconds ?? 0 : 0;

    private static bool Ends(Clip clip, float time, float step)
    {
        // A little slack, so that rounding never adds a tick to a clip.
        float nearly = time + (step / 100);
        return clip.LoopMode == LoopMode.Once && ((step > 0 && nearly >= clip.Seconds) || (step < 0 && nearly <= 0));
    }

    private static SourceLocation SceneOf(Node node) => new(node.Tree.ScenePath ?? Project.FileName);

    private static int CountKeys(AnimationClip[]? clips) =>
        (clips ?? []).Sum(clip => 1 + (clip.Tracks ?? []).Sum(track => 1 + (track.Keys?.Length ?? 0)));

    private void Show(Node node, Clip clip, float time, float weight, float step)
    {
        if (weight < 1)
        {
            for (int i = 0; i < clip.Tracks.Length; i++)
            {
                if (clip.Tracks[i].TargetOf(node) is { } target)
                {
                    clip.Tracks[i].Set(target, _startPose[i]);
                }
            }

            _leavingTime += step;
            _leaving?.Apply(node, _leavingTime);
            _work += _leaving?.Tracks.Length ?? 0;
        }

        clip.Apply(node, time, weight);
        _shownTime = time;
        _work += clip.Tracks.Length + clip.Events.Length;
    }

    private void Switch(Node node, ref AnimationPlayer player)
    {
        bool isFirst = _name is null;
        _leaving = _faded < player.Fade ? null : _current;
        _leavingTime = _shownTime;
        _faded = _current is null ? NotFading : 0;
        _hasEnded = false;
        _name = player.Clip;
        _current = FindCurrent(node);
        if (!isFirst)
        {
            player.Playing = true;
            player.Time = StartOf(_current, player);
        }

        var tracks = _current?.Tracks ?? [];
        for (int i = 0; i < tracks.Length; i++)
        {
            _startPose[i] = tracks[i].TargetOf(node) is { } target ? tracks[i].Get(target) : default;
        }
    }

    private Clip? FindCurrent(Node node)
    {
        _work += _clips.Length;
        foreach (var clip in _clips)
        {
            if (clip.Name == _name)
            {
                return clip;
            }
        }

        if (!string.IsNullOrEmpty(_name))
        {
            string hint = NearName.Hint(_name, _clips.Select(clip => clip.Name));
            node.App.Log.Report(new Fault(SceneOf(node), $"{node} has no clip '{_name}'{hint}"));
        }

        return null;
    }

    private void Compile(Node node)
    {
        ref var player = ref node.Get<AnimationPlayer>();
        if (_source == (player.Clips, player.Imported))
        {
            return;
        }

        var faults = new FaultList();
        _source = (player.Clips, player.Imported);
        _work += CountKeys(player.Clips);
        _clips = Clip.Compile(player, node.App, faults, SceneOf(node));
        faults.Finish(node.App.Log, tolerate: true);
        _startPose = new Vector4[_clips.Select(clip => clip.Tracks.Length).DefaultIfEmpty().Max()];
        _leaving = null;
        _faded = NotFading;

        // A clip that is about to be left need not be among the new ones.
        _current = player.Clip == _name ? FindCurrent(node) : Array.Find(_clips, IsCurrent);
    }

    private bool IsCurrent(Clip clip) => clip.Name == _name;

    private struct Holder
    {
        public Playback? Playback;
    }
}
