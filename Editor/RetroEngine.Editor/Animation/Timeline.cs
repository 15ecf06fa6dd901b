namespace RetroEngine.Editor;

/// <summary>
/// The clip that is being animated: which it is, the moment shown, and the edits of its tracks and keys.
/// </summary>
internal sealed class Timeline
{
    /// <summary>The step to which keys snap, in seconds.</summary>
    public const float Step = 0.05f;

    private static readonly string[] ClipKeys = [nameof(AnimationPlayer), "clips"];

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
            if (!value)
            {
                _scene?.EndPreview();
            }

            Follow();
        }
    }

    public DataList Clips => Player is null ? [] : Scene.ValueOf(Player, ClipKeys) as DataList ?? [];

    /// <summary>The names of the written clips, and then of those that came with a model.</summary>
    public List<string> Names =>
        Player is null
            ? []
            :
            [
                .. Clips
                    .Select(clip => clip.TextAt("name"))
                    .Concat(Compiled.Select(clip => clip.Name).Except(Clips.Select(clip => clip.TextAt("name")))),
            ];

    public string? Name => Names.ElementAtOrDefault(ClipIndex);

    public DataValue? Clip => Clips.ElementAtOrDefault(ClipIndex);

    public DataList Tracks => Clip.ListAt("tracks");

    public float Seconds => Array.Find(Compiled, clip => clip.Name == Name)?.Seconds ?? 0;

    public bool Autoplays =>
        Player is not null && (Scene.ValueOf(Player, nameof(AnimationPlayer), "clip") as DataText)?.Value == Name;

    private OpenScene Scene => _scene!;

    private Clip[] Compiled => Player is null ? [] : Playback.ClipsOf(Scene.Stage.Live(Player)!.Value);

    public static float Snap(float time) => MathF.Round(MathF.Round(Math.Max(time, 0) / Step) * Step, 2);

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
        if (Name is { } name && Scene.Stage.Live(Player!) is { } player)
        {
            foreach (
                var target in Array
                    .Find(Compiled, clip => clip.Name == name)
                    ?.Tracks.Select(track => player.Find(track.Node))
                    .OfType<Node>()
                    .Distinct()
                    ?? [])
            {
                string path = Scene.Stage.PathOf(target);
                Scene.ComponentsOf(path).ForEach(type => Scene.Stage.WillPreview(path, type));
            }

            Playback.Pose(player, name, Time);
            Scene.Preview();
        }

        Changed?.Invoke();
    }

    public void AddClip(string name)
    {
        RequireFree(name);
        Scene.Set(
            "Add clip",
            [new(Player!, ClipKeys, TomlValues.ListOf([.. Clips, new DataTable { ["name"] = name, ["seconds"] = 1 }]))]
        );
        Choose(Clips.Count - 1);
    }

    public void RenameClip(string name)
    {
        RequireFree(name);
        Scene.Set(
            "Rename clip",
            [
                new(Player!, ClipKeys, Clips.Changed(ClipIndex, clip => clip.Changed("name", name))),
                .. Autoplays ? [Autoplay(name)] : (FieldChange[])[],
            ]);
    }

    public void RemoveClip() =>
        Scene.Set(
            "Remove clip",
            [new(Player!, ClipKeys, Clips.Without(ClipIndex)), .. Autoplays ? [Autoplay("")] : (FieldChange[])[]]);

    public void ToggleAutoplay() => Scene.Set("Set autoplay", [Autoplay(Autoplays ? "" : Name!)]);

    /// <summary>Sets a key of the clip. A model's clip gets a written one of the same name to hold it.</summary>
    public void SetOnClip(string edit, string key, DataValue value)
    {
        string name = Name ?? throw new EditException("add a clip first");
        Scene.Set(
            edit,
            [
                new(
                    Player!,
                    ClipKeys,
                    Clip is null
                        ? TomlValues.ListOf([.. Clips, new DataTable { ["name"] = name, [key] = value }])
                        : Clips.Changed(ClipIndex, clip => clip.Changed(key, value))),
            ]);
        ClipIndex = Names.IndexOf(name);
        Scrub(Time);
    }

    public void SetOnTrack(string edit, int track, string key, DataValue value) =>
        SetOnClip(edit, "tracks", Tracks.Changed(track, written => written.Changed(key, value)));

    /// <summary>
    /// Puts a key in a track, in place of one that it had and of any other at the same moment. Gives its index.
    /// </summary>
    public int PutKey(string edit, int track, DataValue key, int replaced = -1)
    {
        float time = key.NumberAt("time");
        DataList keys =
        [
            .. Tracks[track]
                .ListAt("keys")
                .Without(replaced)
                .Where(other => other.NumberAt("time") != time)
                .Append(key)
                .OrderBy(other => other.NumberAt("time")),
        ];
        SetOnTrack(edit, track, "keys", keys);
        return keys.Count(other => other.NumberAt("time") < time);
    }

    /// <summary>
    /// Keys the value that a node's field shows now, at the present moment, on a new track if need be.
    /// </summary>
    public void InsertKey(string path, string field)
    {
        var target = FieldPath.Parse(field, Scene.App.Components, new SourceLocation(Scene.Document.Path));
        var node =
            Scene.Stage.Live(path) is { } live && target.Component.IsOn(live)
                ? live
                : throw new EditException($"'{path}' has no {target.Component.Name}");
        var value =
            target.Lanes < target.Field.Type.Lanes ? DataNumber.Of(target.Get(node).X) : target.Field.GetValue(node);
        var key = new DataTable { ["time"] = DataNumber.Of(Time = Snap(Time)), ["value"] = value };
        int track = Tracks
            .ToList()
            .FindIndex(written =>
                TargetOf(written) == path && RetroEngine.Names.Loose.Equals(written.TextAt("field"), field));
        if (track >= 0)
        {
            PutKey("Insert key", track, key);
        }
        else
        {
            var added = new DataTable
            {
                ["node"] = ScenePaths.Way(Player!, path),
                ["field"] = field,
                ["keys"] = TomlValues.ListOf([key]),
            };
            SetOnClip("Add track", "tracks", TomlValues.ListOf([.. Tracks, added]));
        }
    }

    public string? TargetOf(DataValue track) => ScenePaths.Follow(Player!, track.TextAt("node", "."));

    private FieldChange Autoplay(string name) => new(Player!, [nameof(AnimationPlayer), "clip"], name);

    private void RequireFree(string name)
    {
        if (name.Length == 0 || Names.Contains(name))
        {
            throw new EditException("a clip needs a name that no other has");
        }
    }

    private void Follow()
    {
        var scene = _studio.Scene;
        bool HasPlayer(string? path) => path is not null && scene?.Stage.Live(path)?.Has<AnimationPlayer>() == true;
        string? player =
            HasPlayer(scene?.Current) ? scene!.Current
            : scene == _scene && HasPlayer(Player) ? Player
            : null;
        (ClipIndex, Time) = player == Player && scene == _scene ? (ClipIndex, Time) : (0, 0);
        (_scene, Player) = (scene, player);
        ClipIndex = Math.Max(Math.Min(ClipIndex, Names.Count - 1), 0);
        if (IsRecording != (IsShown && Name is not null))
        {
            IsRecording = !IsRecording;
            RecordingChanged?.Invoke();
        }

        Changed?.Invoke();
    }
}
