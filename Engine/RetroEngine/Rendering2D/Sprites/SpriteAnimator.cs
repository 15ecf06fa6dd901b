namespace RetroEngine;

/// <summary>Plays the clips of animated sprites.</summary>
internal static class SpriteAnimator
{
    private const float MinFrameSeconds = 0.001f;

    // Only a speed or a time scale far beyond use reaches this, and an endless one would never leave the loop.
    private const int MaxStepsInTick = 10_000;

    // So that rounding never holds a frame for one tick more.
    private const float SlackSeconds = 1e-4f;

    public static void Update(Node node, ref AnimatedSprite2D animation)
    {
        if (!node.Has<Sprite2D>())
        {
            return;
        }

        bool isNew = animation.Started != (animation.Clip ?? "");
        if (isNew)
        {
            animation.Started = animation.Clip ?? "";
            animation.Step = 0;
            animation.Elapsed = 0;
            animation.IsFinished = false;
        }

        if (Find(animation) is not { } clip)
        {
            if (isNew)
            {
                node.Warn(MissingClip(animation));
            }

            return;
        }

        ref var sprite = ref node.Get<Sprite2D>();
        var grid = animation.Sheet?.Value.Grid ?? new Vector2I(sprite.Hframes, sprite.Vframes);
        int count = clip.Frames is { Length: > 0 } ? clip.Frames.Length : Math.Max(grid.X * grid.Y, 1);
        var (stepped, ended) = animation.Playing && !animation.IsFinished && !isNew
            ? Advance(ref animation, clip, count, node.App.Time.Delta * animation.Speed)
            : default;
        int frame = FrameAt(clip, animation.Step, count);
        sprite.Frame = frame;
        sprite.Texture = animation.Sheet is null ? sprite.Texture : null;

        // Handlers may move the components, so these come last.
        if (stepped)
        {
            node.Emit("frame_changed", frame);
        }

        if (ended && node.IsAlive)
        {
            node.Emit(clip.Loop ? "animation_looped" : "animation_finished", clip.Name);
        }
    }

    /// <summary>Finds, for <c>retro check</c>, the clips that scenes play and do not have.</summary>
    public static void Check(App app, FaultList faults)
    {
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Find<AnimatedSprite2D>() is { } animation && Find(animation) is null)
            {
                faults.Error(node.PlaceOf<AnimatedSprite2D>("clip"), $"'{node.Path}': {MissingClip(animation)}");
            }
        }
    }

    private static (bool Stepped, bool Ended) Advance(
        ref AnimatedSprite2D animation, in SpriteClip clip, int count, float seconds)
    {
        bool stepped = false;
        bool ended = false;
        int steps = clip.Loop || clip.Steps == 0 ? count : clip.Steps;
        animation.Elapsed += seconds;
        for (int taken = 0; taken < MaxStepsInTick; taken++)
        {
            float length = SecondsAt(clip, animation.Step, count);
            if (!(animation.Elapsed >= length - SlackSeconds))
            {
                return (stepped, ended);
            }

            animation.Elapsed -= length;
            bool isLast = animation.Step >= steps - 1;
            if (isLast && !clip.Loop)
            {
                animation.IsFinished = true;
                return (stepped, true);
            }

            animation.Step = isLast ? 0 : animation.Step + 1;
            stepped = true;
            ended |= isLast;
        }

        animation.Elapsed = 0;
        return (stepped, ended);
    }

    private static int FrameAt(in SpriteClip clip, int step, int count) =>
        clip.Frames is { Length: > 0 } ? clip.Frames[Math.Max(step, 0) % count] : Math.Max(step, 0) % count;

    private static float SecondsAt(in SpriteClip clip, int step, int count) =>
        Math.Max(clip.Seconds?[FrameAt(clip, step, count)] ?? (1 / clip.Fps), MinFrameSeconds);

    private static SpriteClip? Find(in AnimatedSprite2D animation) =>
        Find(animation.Clips, animation.Clip)
        ?? Find(animation.Sheet?.Value.Clips, animation.Clip)
        ?? (string.IsNullOrEmpty(animation.Clip) ? new SpriteClip() : null);

    private static SpriteClip? Find(ReadOnlySpan<SpriteClip> clips, string? name)
    {
        foreach (var clip in clips)
        {
            if (string.IsNullOrEmpty(name) || clip.Name == name)
            {
                return clip;
            }
        }

        return null;
    }

    private static string MissingClip(in AnimatedSprite2D animation)
    {
        var names = (animation.Clips ?? []).Concat(animation.Sheet?.Value.Clips ?? []).Select(clip => clip.Name);
        return $"AnimatedSprite2D has no clip '{animation.Clip}'{NearName.Hint(animation.Clip, names)}";
    }
}
