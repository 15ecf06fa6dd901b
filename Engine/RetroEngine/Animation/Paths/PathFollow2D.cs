namespace RetroEngine;

/// <summary>Moves a node along its parent's Path2D at a steady speed.</summary>
[Component, Requires<Transform2D>]
[Emits("path_finished", "It has reached the end of a path that it follows once.")]
public struct PathFollow2D()
{
    /// <summary>Pixels a second; below 0, backwards.</summary>
    public float Speed = 60;

    /// <summary>How far along the path it is, in pixels.</summary>
    public float Distance;

    /// <summary>What happens at the path's end.</summary>
    public LoopMode LoopMode = LoopMode.Repeat;

    /// <summary>Whether its +x side turns to face the way that it goes.</summary>
    public bool Rotates;

    internal static void Update(Node node, ref PathFollow2D follow)
    {
        if (node.Parent is not { } parent || !parent.Has<Path2D>() || !node.Has<Transform2D>())
        {
            return;
        }

        var route = parent.Get<Path2D>().Measure(parent);
        float step = follow.Speed * node.App.Time.Delta;
        bool arrived = route.Follow(ref follow.Distance, step, follow.LoopMode, out var place, out var way);
        ref var transform = ref node.Get<Transform2D>();
        transform.Position = new Vector2(place.X, place.Y);
        if (follow.Rotates)
        {
            transform.Rotation = Angles.Of(way.Y, way.X);
        }

        if (arrived)
        {
            node.Emit("path_finished");
        }
    }
}
