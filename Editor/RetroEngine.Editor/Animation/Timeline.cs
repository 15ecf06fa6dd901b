namespace RetroEngine.Editor;

/// <summary>The clip that is being animated: which it is, and the moment of it that the scene shows.</summary>
internal sealed class Timeline
{
    // Keys snap to twentieths of a second.
    private const float StepsASecond = 20;

    private readonly Studio _studio;
    private OpenScene? _scene;

    public Timeline(Studio studio)
    {
        _studio = studio;
        studio.Pages.SelectionChanged += Follow;
        studio.Pages.SceneChanged += Follow;
    }

    public event Action? Changed;

    public event Action? RecordingChanged;

    /// <summary>The node whose player is in hand. It stays so while the nodes that it animates are selected.</summary>
    public string? Player { get; private set; }

    /// <summary>The scene of the <see cref="Player"/>, while there is one.</summary>
    public OpenScene Scene => _scene!;

    public int ClipIndex { get; private set; }

    public float Time { get; private set; }

    /// <summary>Whether the inspector offers to insert keys.</summary>
    public bool IsRecording { get; private set; }

    /// <summary>Whether the panel is in view. When it goes, the scene shows its own values again.</summary>
    public bool IsShown
    {
        get;
        set
        {
            field = value;
            if (!value && _studio.IsOpen)
            {
                _scene?.EndPreview();
            }

            Follow();
        }
    }

    /// <summary>The clips that are written in a file, as opposed to those that came with a model.</summary>
    public DataList Clips => Player is null ? [] : Scene.ListOf(Player, ClipKeys.Clips);

    /// <summary>The names of the written clips, and then of those that came with a model.</summary>
    public List<string> ClipNames
    {
        get
        {
            var written = Clips.Select(clip => clip.TextAt(ClipKeys.Name)).ToList();
            return [.. written, .. AllCompiled.Select(clip => clip.Name).Except(written)];
        }
    }

    public string? ClipName => ClipNames.ElementAtOrDefault(ClipIndex);

    /// <summary>The clip as it is written; null for one that only a model has.</summary>
    public DataValue? Clip => Clips.ElementAtOrDefault(ClipIndex);

    public DataList Tracks => Clip.ListAt(ClipKeys.Tracks);

    public float Seconds => Compiled?.Seconds ?? 0;

    public LoopMode LoopMode => Enum.GetValues<LoopMode>()
        .FirstOrDefault(mode => Names.Loose.Equals($"{mode}", Clip.TextAt(ClipKeys.LoopMode)));

    public bool Autoplays =>
        Player is not null && Scene.ValueOf(Player, ClipKeys.FirstClip) is DataText first && first.Value == ClipName;

    private Clip[] AllCompiled =>
        Player is not null && Scene.Stage.Live(Player) is { } node ? Playback.ClipsOf(node) : [];

    private Clip? Compiled
    {
        get
        {
            string? name = ClipName;
            return Array.Find(AllCompiled, clip => clip.Name == name);
        }
    }

    public static float Snap(float time) => MathF.Round(Math.Max(time, 0) * StepsASecond) / StepsASecond;

    public static bool CanKey(Field field) =>
        !field.IsState && field.Type.Kind is not (FieldKind.List or FieldKind.Struct or FieldKind.Data);

    /// <summary>The keys of a track; none if there is no such track.</summary>
    public DataList KeysOf(int track) => Tracks.ElementAtOrDefault(track).ListAt(ClipKeys.Keys);

    /// <summary>The node that a track animates, unless it lies outside the scene.</summary>
    public string? TargetOf(DataValue track) => TreePaths.Follow(Player!, track.TextAt(ClipKeys.Node, "."));

    public void Choose(int index)
    {
        ClipIndex = index;
        Scene.EndPreview();
        Follow();
    }

    /// <summary>Poses the live scene at a moment. Nothing of that reaches the file.</summary>
    public void Scrub(float time)
    {
        Time = Math.Max(time, 0);
        if (Compiled is { } clip && Scene.Stage.Live(Player!) is { } player)
        {
            foreach (var target in clip.Tracks.Select(track => player.Find(track.Node)).OfType<Node>().Distinct())
            {
                string path = Scene.Stage.PathOf(target);
                Scene.ComponentsOf(path).ForEach(type => Scene.Stage.WillPreview(path, type));
            }

            Playback.Pose(player, clip.Name, Time);
            Scene.Preview();
        }

        Changed?.Invoke();
    }

    private void Follow()
    {
        var scene = _studio.IsOpen ? _studio.Scene : null;
        string?[] candidates = [scene?.Current, scene == _scene ? Player : null];
        string? player = candidates.OfType<string>()
            .FirstOrDefault(path => scene?.Stage.Live(path)?.Has<AnimationPlayer>() == true);
        if (player != Player || scene != _scene)
        {
            ClipIndex = 0;
            Time = 0;
        }

        _scene = scene;
        Player = player;
        ClipIndex = Math.Max(Math.Min(ClipIndex, ClipNames.Count - 1), 0);
        bool isRecording = IsShown && ClipName is not null;
        if (IsRecording != isRecording)
        {
            IsRecording = isRecording;
            RecordingChanged?.Invoke();
        }

        Changed?.Invoke();
    }
}
