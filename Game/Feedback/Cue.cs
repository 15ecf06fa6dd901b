namespace Mirrorkeep;

/// <summary>The sound and shake of one event. Particles on its node and its children burst with it.</summary>
/// <remarks>The cues are the nodes of cues.scene.toml. Each moves to its event, so nothing is spawned.</remarks>
[Component, Requires<Transform3D>]
public struct Cue()
{
    /// <summary>What is heard.</summary>
    public Asset<SoundClip>? Sound;

    /// <summary>Its loudness.</summary>
    public float Volume = 1;

    /// <summary>Its pitch; 2 is an octave up.</summary>
    public float Pitch = 1;

    /// <summary>How much the pitch differs from one time to the next.</summary>
    [Limits(0, 0.5f)]
    public float Variety;

    /// <summary>How far it carries.</summary>
    public float Range = 40;

    /// <summary>How hard the camera shakes, from 0 to 1.</summary>
    public float Shake;

    /// <summary>How far above the event its particles start.</summary>
    public float Rise;

    /// <summary>Plays the cue of a name, if there is one.</summary>
    internal static void Play(App app, string name, Vector3 position)
    {
        if (app.Tree.Root.Find("cues")?.Find(name) is not { } node || !node.TryGet<Cue>(out var cue))
        {
            return;
        }

        node.Get<Transform3D>().Position = position + (Vector3.UnitY * cue.Rise);
        Burst(node);
        if (cue.Sound is { } sound)
        {
            // Not from app.Random, so that changing a sound cannot change how a replay plays.
            float wobble = Sin(app.Time.Ticks % 1000 * 2.4f);
            float pitch = cue.Pitch * (1 + (wobble * cue.Variety));
            app.Audio.PlayAt(sound.Path, position, cue.Volume, pitch, cue.Range);
        }

        if (app.Adventure.Camera is { } camera)
        {
            ref float shake = ref camera.Get<FollowCamera>().Shake;
            shake = Math.Max(shake, cue.Shake);
        }
    }

    private static void Burst(Node node)
    {
        if (node.Has<Particles3D>())
        {
            node.Get<Particles3D>().Emitting = true;
        }

        foreach (var child in node.Children)
        {
            Burst(child);
        }
    }
}
