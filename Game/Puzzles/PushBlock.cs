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
    private const float MaxGap = 0.1f;
    private const float MaxHeightDifference = 0.3f;
    private const float MinWish = 0.6f;

    // The hero's pose outlasts the touch, so it does not flicker as the block slides ahead of him.
    private const float PushPoseSeconds = 0.15f;

    private Vector3? _goal;
    private float _secondsLeaned;
    private bool _isLocked;

    /// <summary>Puts back on their plates the blocks that were left there.</summary>
    internal static void Restore(App app)
    {
        foreach (var node in app.Tree.With<PushBlock>())
        {
            if (app.Progress.RestorePlace(node))
            {
                node.Get<PushBlock>()._isLocked = true;
                node.ResetInterpolation();
            }
        }
    }

    internal static void Update(Node node, ref PushBlock block)
    {
        if (block._isLocked || node.App.Adventure.Hero is not { } hero)
        {
            return;
        }

        var direction = DirectionAwayFromHero(node);
        if (block.IsLeanedOn(node, hero, direction))
        {
            hero.Get<Hero>().PushLeft = PushPoseSeconds;
            block._secondsLeaned += node.App.Time.Delta;
        }
        else
        {
            block._secondsLeaned = 0;
        }

        var move = direction * block.Step;
        if (block._goal is { } goal)
        {
            block.Slide(node, goal);
        }
        else if (block._secondsLeaned > LeanSeconds && block.HasRoom(node, move))
        {
            block._goal = node.Get<Transform3D>().Position + move;
            node.PlayCue("Push");
        }
    }

    private static Vector3 DirectionAwayFromHero(Node node)
    {
        var away = -node.ToHero;
        return Math.Abs(away.X) > Math.Abs(away.Z)
            ? new Vector3(Math.Sign(away.X), 0, 0)
            : new Vector3(0, 0, Math.Sign(away.Z));
    }

    private readonly bool IsLeanedOn(Node node, Node hero, Vector3 direction)
    {
        var offset = -node.ToHero;
        float ahead = Dot(offset, direction);
        float aside = Length(offset - (direction * ahead));
        bool isTouching = ahead < (Step / 2) + Hero.Radius + MaxGap
            && aside < Step / 2
            && Math.Abs(offset.Y) < MaxHeightDifference;
        return isTouching && Dot(hero.Get<Hero>().Wish, direction) > MinWish;
    }

    // The probe is smaller than the block, so that it clears the floor, the plates and the walls alongside.
    private readonly bool HasRoom(Node node, Vector3 move)
    {
        var size = new Vector3(Step * 0.8f, 0.6f, Step * 0.8f);
        var probe = new CollisionShape3D { Shape = CollisionKind3D.Box, Size = size };
        var from = node.GlobalPosition3D + (Vector3.UnitY * 0.7f);
        var to = from + move;
        return Bounds.Contains(new Vector2(to.X, to.Z))
            && !node.App.Physics3D.CastShape(probe, from, to, out _, Layers.Solid with { Exclude = node });
    }

    private void Slide(Node node, Vector3 goal)
    {
        ref var position = ref node.Get<Transform3D>().Position;
        position = MoveToward(position, goal, Speed * node.App.Time.Delta);
        if (position != goal)
        {
            return;
        }

        _goal = null;
        _secondsLeaned = 0;
        foreach (var plate in node.Tree.InGroup("plates"))
        {
            if (plate.Has<Switch>() && Distance(plate.GlobalPosition3D, node.GlobalPosition3D) < Step / 4)
            {
                _isLocked = true;
                node.App.Progress.KeepPlace(node);
                Switch.TurnOn(plate);
            }
        }
    }
}
