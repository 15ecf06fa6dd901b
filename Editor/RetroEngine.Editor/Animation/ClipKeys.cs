namespace RetroEngine.Editor;

/// <summary>How a file spells the parts of a clip, made from the engine's own members so that they stay true.</summary>
internal static class ClipKeys
{
    public static readonly string Name = Names.SnakeCase(nameof(AnimationClip.Name));
    public static readonly string Seconds = Names.SnakeCase(nameof(AnimationClip.Seconds));
    public static readonly string LoopMode = Names.SnakeCase(nameof(AnimationClip.LoopMode));
    public static readonly string Tracks = Names.SnakeCase(nameof(AnimationClip.Tracks));
    public static readonly string Node = Names.SnakeCase(nameof(AnimationTrack.Node));
    public static readonly string Field = Names.SnakeCase(nameof(AnimationTrack.Field));
    public static readonly string Ease = Names.SnakeCase(nameof(AnimationTrack.Ease));
    public static readonly string Keys = Names.SnakeCase(nameof(AnimationTrack.Keys));
    public static readonly string Time = Names.SnakeCase(nameof(AnimationKey.Time));
    public static readonly string Value = Names.SnakeCase(nameof(AnimationKey.Value));

    public static string[] Clips => FieldKeys.Of<AnimationPlayer>(nameof(AnimationPlayer.Clips));

    /// <summary>The clip that plays when the scene starts.</summary>
    public static string[] FirstClip => FieldKeys.Of<AnimationPlayer>(nameof(AnimationPlayer.Clip));
}
