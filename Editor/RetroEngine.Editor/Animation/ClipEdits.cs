namespace RetroEngine.Editor;

/// <summary>Edits of the timeline's clip, its tracks and its keys. Each is one step of the scene's history.</summary>
internal static class ClipEdits
{
    public static void AddClip(this Timeline timeline, string name)
    {
        RequireFree(timeline, name);
        var clip = new DataTable { [ClipKeys.Name] = name, [ClipKeys.Seconds] = 1 };
        timeline.Scene.Set("Add clip", ClipsChange(timeline, timeline.Clips.Plus(clip)));
        timeline.Choose(timeline.Clips.Count - 1);
    }

    public static void RenameClip(this Timeline timeline, string name)
    {
        if (name != timeline.ClipName)
        {
            RequireFree(timeline, name);
            var clips = timeline.Clips.Changed(timeline.ClipIndex, clip => clip.Changed(ClipKeys.Name, name));
            ReplaceClip(timeline, "Rename clip", clips, name);
        }
    }

    public static void RemoveClip(this Timeline timeline) =>
        ReplaceClip(timeline, "Remove clip", timeline.Clips.Without(timeline.ClipIndex), "");

    public static void ToggleAutoplay(this Timeline timeline) =>
        timeline.Scene.Set("Set autoplay", AutoplayChange(timeline, timeline.Autoplays ? "" : timeline.ClipName!));

    /// <summary>Sets a key of the clip. A model's clip gets a written one of the same name to hold it.</summary>
    public static void SetOnClip(this Timeline timeline, string edit, string key, DataValue value)
    {
        string name = timeline.ClipName ?? throw new EditException("add a clip first");
        var clips = timeline.Clip is null
            ? timeline.Clips.Plus(new DataTable { [ClipKeys.Name] = name, [key] = value })
            : timeline.Clips.Changed(timeline.ClipIndex, clip => clip.Changed(key, value));
        timeline.Scene.Set(edit, ClipsChange(timeline, clips));
        timeline.Choose(timeline.ClipNames.IndexOf(name));
        timeline.Scrub(timeline.Time);
    }

    public static void SetOnTrack(this Timeline timeline, string edit, int track, string key, DataValue value) =>
        timeline.SetOnClip(edit, ClipKeys.Tracks, timeline.Tracks.Changed(track, old => old.Changed(key, value)));

    public static void RemoveTrack(this Timeline timeline, int track) =>
        timeline.SetOnClip("Remove track", ClipKeys.Tracks, timeline.Tracks.Without(track));

    public static void RemoveKey(this Timeline timeline, int track, int index) =>
        timeline.SetOnTrack("Delete key", track, ClipKeys.Keys, timeline.KeysOf(track).Without(index));

    /// <summary>Changes a key's time or value, and gives the index that it then has.</summary>
    public static int ChangeKey(this Timeline timeline, string edit, int track, int index, string part, DataValue value)
    {
        var keys = timeline.KeysOf(track);
        return PutKey(timeline, edit, track, keys.Without(index), keys[index].Changed(part, value));
    }

    /// <summary>Keys the value that a node's field shows, at the present moment, on a new track if need be.</summary>
    public static void InsertKey(this Timeline timeline, string path, string field)
    {
        var key = new DataTable
        {
            [ClipKeys.Time] = DataNumber.Of(Timeline.Snap(timeline.Time)),
            [ClipKeys.Value] = ShownValue(timeline.Scene, path, field),
        };
        int track = timeline.Tracks.ToList().FindIndex(written =>
            timeline.TargetOf(written) == path && Names.Loose.Equals(written.TextAt(ClipKeys.Field), field));
        if (track >= 0)
        {
            PutKey(timeline, "Insert key", track, timeline.KeysOf(track), key);
            return;
        }

        var added = new DataTable
        {
            [ClipKeys.Node] = TreePaths.Way(timeline.Player!, path),
            [ClipKeys.Field] = field,
            [ClipKeys.Keys] = TomlValues.ListOf([key]),
        };
        timeline.SetOnClip("Add track", ClipKeys.Tracks, timeline.Tracks.Plus(added));
    }

    private static DataValue ShownValue(OpenScene scene, string path, string field)
    {
        var target = FieldPath.Parse(field, scene.App.Components, new SourceLocation(scene.Document.Path));
        if (scene.Stage.Live(path) is not { } node || !target.Component.IsOn(node))
        {
            throw new EditException($"'{path}' has no {target.Component.Name}");
        }

        bool isOneLane = target.Lanes < target.Field.Type.Lanes;
        return isOneLane ? DataNumber.Of(target.Get(node).X) : target.Field.GetValue(node);
    }

    /// <summary>Puts a key among others, in place of any at the same moment, and gives its index.</summary>
    private static int PutKey(Timeline timeline, string edit, int track, DataList others, DataValue key)
    {
        static float TimeOf(DataValue key) => key.NumberAt(ClipKeys.Time);

        var keys = others.Where(other => TimeOf(other) != TimeOf(key)).Append(key).OrderBy(TimeOf).ToList();
        timeline.SetOnTrack(edit, track, ClipKeys.Keys, TomlValues.ListOf(keys));
        return keys.IndexOf(key);
    }

    /// <summary>Writes clips in which the present one has another name or, given none, is gone.</summary>
    private static void ReplaceClip(Timeline timeline, string edit, DataList clips, string name)
    {
        if (timeline.Clip is null)
        {
            throw new EditException($"'{timeline.ClipName}' comes with a model; change it in the model's file");
        }

        List<FieldChange> changes = [ClipsChange(timeline, clips)];
        if (timeline.Autoplays)
        {
            changes.Add(AutoplayChange(timeline, name));
        }

        timeline.Scene.Set(edit, changes);
    }

    private static FieldChange ClipsChange(Timeline timeline, DataList clips) =>
        new(timeline.Player!, ClipKeys.Clips, clips);

    private static FieldChange AutoplayChange(Timeline timeline, string name) =>
        new(timeline.Player!, ClipKeys.FirstClip, name);

    private static void RequireFree(Timeline timeline, string name)
    {
        if (name.Length == 0 || timeline.ClipNames.Contains(name))
        {
            throw new EditException("a clip needs a name that no other has");
        }
    }
}
