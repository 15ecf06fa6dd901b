namespace RetroEngine;

/// <summary>Plays keyframe clips on its node and others. A model's root has one with the model's clips.</summary>
[Component(IsModifier = true)]
[Emits("animation_finished", "A clip that plays once has ended; the argument is its name.")]
public struct AnimationPlayer() : IImported<AnimationPlayer>
{
    /// <summary>The clip to play. Naming another fades over to it, and "" leaves everything where it is.</summary>
    public string Clip = "";

    /// <summary>
    /// Whether time passes. It turns false when a clip that plays once ends, and true again plays it anew.
    /// </summary>
    public bool Playing = true;

    /// <summary>How fast it plays; below 0, backwards.</summary>
    [Limits(-100, 100)]
    public float Speed = 1;

    /// <summary>The seconds over which one clip gives way to the next.</summary>
    [Limits(0)]
    public float Fade = 0.15f;

    /// <summary>Where in the clip it is, in seconds. Set in a scene, it is where the first clip starts.</summary>
    [Limits(0)]
    public float Time;

    /// <summary>
    /// Its clips. One with the name of a model's clip and no tracks sets that clip's loop mode and events.
    /// </summary>
    public AnimationClip[] Clips = [];

    /// <summary>The clips that came with a model.</summary>
    internal Clip[]? Imported;

    /// <summary>Plays a clip from its start, or backwards from its end, even if it is the current one.</summary>
    public void Play(string clip)
    {
        ArgumentNullException.ThrowIfNull(clip);
        Clip = clip;
        Playing = true;
        Time = 0;
    }

    readonly void IImported<AnimationPlayer>.CopyImportedTo(ref AnimationPlayer live) => live.Imported = Imported;
}
