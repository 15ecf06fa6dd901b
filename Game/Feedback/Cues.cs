namespace Mirrorkeep;

/// <summary>Plays the nodes of cues.scene.toml. Each is moved to where it is wanted, so nothing is spawned.</summary>
internal sealed class Cues(App app)
{
    public void Play(string name, Vector3 position)
    {
        if (app.Tree.Root.Find("cues")?.Find(name) is not { } node || !node.TryGet<Cue>(out var cue))
        {
            return;
        }

        node.Get<Transform3D>().Position = position + (Vector3.UnitY * cue.Rise);
        Burst(node);
        if (cue.Sound is { } sound)
        {
            float pitch = cue.Pitch * (1 + (Sin(app.Time.Ticks % 1000 * 2.4f) * cue.Variety));
            app.Audio.PlayAt(sound.Path, position, cue.Volume, pitch, cue.Range);
        }

        foreach (var camera in app.Tree.With<FollowCamera>())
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
