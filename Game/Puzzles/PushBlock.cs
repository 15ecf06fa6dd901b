namespace Mirrorkeep;

/// <summary>Slides a step at a time when the hero leans on it, and locks on to a switch in the group plates.</summary>
[Component, Requires<StaticBody3D>]
public struct PushBlock()
{
    /// <summary>The length of a step, which is also its width.</summary>
    [Limits(0.5f, 8)]
    public float Step = 2;

    /// <summary>
    /// Where its middle may go: x, z, width and depth. Leave room all round, so that it cannot get stuck.
    /// </summary>
    public Rect Bounds = new(-1000, -1000, 2000, 2000);

    private const float LeanSeconds = 0.18f;
    private const float Speed = 3.4f;

    private Vector3? _goal;
    private float _leaning;
    private bool _isLocked;

    internal static void Update(Node node, ref PushBlock block)
    {
        if (block._isLocked || node.App.Adventure.Hero is not { } hero)
        {
            return;
        }

        var push = block.PushOf(node, hero);
        if (push != Vector3.Zero)
        {
            hero.Get<Hero>().Pushing = 0.15f;
        }

        block._leaning = push == Vector3.Zero ? 0 : block._leaning + node.App.Time.Delta;
        if (block._goal is { } goal)
        {
            block.Slide(node, goal);
        }
        else if (block._leaning > LeanSeconds && block.HasRoom(node, push * block.Step))
        {
            block._goal = node.Get<Transform3D>().Position + (push * block.Step);
            node.PlayCue("Push");
        }
    }

    private readonly Vector3 PushOf(Node node, Node hero)
    {
        var offset = -node.ToHero;
        var way = Math.Abs(offset.X) > Math.Abs(offset.Z)
            ? new Vector3(Math.Sign(offset.X), 0, 0)
            : new Vector3(0, 0, Math.Sign(offset.Z));
        bool isTouching = Math.Abs(offset.Y) < 0.3f && Dot(offset, way) < (Step / 2) + Hero.Radius + 0.1f
            && Length(offset - (way * Dot(offset, way))) < Step / 2;
        return isTouching && Dot(hero.Get<Hero>().Wish, way) > 0.6f ? way : Vector3.Zero;
    }

    private readonly bool HasRoom(Node node, Vector3 move)
    {
        var from = node.GlobalPosition3D + (Vector3.UnitY * 0.7f);
        var shape =
            new CollisionShape3D { Shape = CollisionKind3D.Box, Size = new Vector3(Step * 0.8f, 0.6f, Step * 0.8f) };
        return Bounds.Contains(new Vector2(from.X + move.X, from.Z + move.Z))
            && !node.App.Physics3D.CastShape(shape, from, from + move, out _, Layers.Solid with { Exclude = node });
    }

    private void Slide(Node node, Vector3 goal)
    {
        ref var position = ref node.Get<Transform3D>().Position;
        position = Motion.Approach(position, goal, Speed * node.App.Time.Delta);
        if (position != goal)
        {
            return;
        }

        (_goal, _leaning) = (null, 0);
        foreach (var plate in node.Tree.InGroup("plates"))
        {
            if (plate.Has<Switch>() && Length(plate.GlobalPosition3D - node.GlobalPosition3D) < Step / 4)
            {
                _isLocked = true;
                Switch.TurnOn(plate);
            }
        }
    }
}
