namespace RetroEngine;

/// <summary>Moves a node along its parent's Path3D at a steady speed.</summary>
[Component, Requires<Transform3D>]
[Emits("path_finished", "It has reached the end of a path that it follows once.")]
public struct PathFollow3D()
{
    /// <summary>Metres a second; below 0, backwards.</summary>
    public float Speed = 2;

    /// <summary>How far along the path it is, in metres.</summary>
    public float Distance;

    /// <summary>What happens at the path's end.</summary>
    public LoopMode LoopMode = LoopMode.Repeat;

    /// <summary>Whether its -z side turns to face the way that it goes.</summary>
    public bool Rotates;

    internal static void Update(Node node, ref PathFollow3D follow)
    {
        if (node.Parent is not { } parent || !parent.Has<Path3D>() || !node.Has<Transform3D>())
        {
            return;
        }

        var route = parent.Get<Path3D>().Measure(parent);
        float step = follow.Speed * node.App.Time.Delta;
        bool arrived = route.Follow(ref follow.Distance, step, follow.LoopMode, out var place, out var way);
        ref var transform = ref node.Get<Transform3D>();
        transform.Position = place;
        if (follow.Rotates)
        {
            transform.LookAt(place + way);
        }

        if (arrived)
        {
            node.Emit("path_finished");
        }
    }
}
