namespace Mirrorkeep;

/// <summary>Feels the swing of the lantern.</summary>
[Component, Requires<Transform3D>]
[Emits("hit", "The hero has swung at it or jumped on it.")]
public struct Target()
{
    /// <summary>Its own size, which adds to the lantern's reach.</summary>
    public float Radius = 0.5f;

    /// <summary>The hits that destroy it; 0 for something that lasts.</summary>
    [Limits(0)]
    public int Health;

    /// <summary>The cue for a hit.</summary>
    public string Cue = "";

    private const float ReachUpAndDown = 1.8f;

    private double _numbUntil;

    internal static void StrikeAround(App app, Vector3 feet)
    {
        foreach (var node in app.Tree.With<Target>())
        {
            var offset = node.GlobalPosition3D - feet;
            float reach = app.Rules.SwingReach + node.Get<Target>().Radius;
            if (Length(offset.Horizontal) < reach && Math.Abs(offset.Y) < ReachUpAndDown && node.IsVisible)
            {
                Strike(node);
            }
        }
    }

    internal static void Strike(Node node)
    {
        var app = node.App;
        ref var target = ref node.Get<Target>();
        if (app.Time.Seconds < target._numbUntil)
        {
            return;
        }

        // A swing lasts many ticks, and counts once.
        target._numbUntil = app.Time.Seconds + app.Rules.SwingSeconds;
        if (target.Health == 1)
        {
            node.QueueFree();
        }

        target.Health = Math.Max(target.Health - 1, 0);
        node.PlayCue(target.Cue);
        node.Emit("hit");
    }
}
