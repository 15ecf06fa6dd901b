namespace RetroEngine;

/// <summary>
/// Turns what a tick found into signals. Each entry is followed by exactly one exit, while the observer lives.
/// </summary>
internal sealed class PhysicsSignals(SceneTree tree, PhysicsDimension dimension)
{
    public List<TouchEvent> Touches { get; } = new(PieceList.UsualCount);

    public List<Node> Squeezed { get; } = new(PieceList.UsualCount);

    public void Emit()
    {
        try
        {
            for (int i = 0; i < Touches.Count; i++)
            {
                Emit(Touches[i]);
            }

            foreach (var node in Squeezed)
            {
                if (node.IsAlive)
                {
                    node.Emit("squeezed");
                }
            }
        }
        finally
        {
            Touches.Clear();
            Squeezed.Clear();
        }
    }

    /// <summary>Stops a body that is going from being told of later exits.</summary>
    public static void Forget(PhysicsBody body)
    {
        foreach (var other in body is TouchingBody observer ? observer.Touching.Bodies : [])
        {
            other.Observers.Remove(body);
        }
    }

    /// <summary>
    /// Announces the exit of a node that was queued for freeing, while handlers can still use it. The exit of a node
    /// freed in any other way follows in the next tick, so a scene that is being left is not told of its own end.
    /// </summary>
    public void AnnounceFreeing(PhysicsBody body)
    {
        if (body.Observers.Count > 0 && IsDoomed(tree[body.Entity]))
        {
            foreach (var observer in body.Observers.ToArray())
            {
                if (tree[observer.Entity].IsAlive && !IsDoomed(tree[observer.Entity]))
                {
                    Emit(new TouchEvent(observer, body, Entered: false));
                }
            }
        }
    }

    private static bool IsDoomed(Node node) => node.IsQueuedForFree || (node.Parent is { } parent && IsDoomed(parent));

    private void Emit(TouchEvent touch)
    {
        var node = tree[touch.Body.Entity];
        var other = tree[touch.Other.Entity];
        bool isArea = touch.Other.Kind == BodyKinds.Area;
        if (!touch.Entered)
        {
            bool wasAnnounced = touch.Other.Observers.Remove(touch.Body);
            if (wasAnnounced && node.IsAlive)
            {
                node.Emit(isArea ? "area_exited" : "body_exited", other);
            }
        }
        else if (node.IsAlive && other.IsAlive && touch.Other.Observers.Add(touch.Body))
        {
            if (touch.Body is WalkingBody character)
            {
                node.Emit("body_entered", other, dimension.ToVariant((Vector3)character.NormalOf(touch.Other)));
            }
            else
            {
                node.Emit(isArea ? "area_entered" : "body_entered", other);
            }
        }
    }
}
