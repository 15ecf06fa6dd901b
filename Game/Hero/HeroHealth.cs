namespace Mirrorkeep;

/// <summary>Hurts the hero, and brings him back to the last checkpoint.</summary>
internal static class HeroHealth
{
    public const float DownSeconds = 0.8f;

    /// <summary>The seconds for which he is safe whenever the player gets control back.</summary>
    public const float Breather = 0.6f;

    private const float KnockBack = 6;

    public static void Arrive(Node node)
    {
        node.Get<Hero>().Start = node.Get<Transform3D>();
        Return(node);
    }

    public static void Update(Node node)
    {
        var hero = node.Get<Hero>();
        var level = Level.Of(node);
        if (hero.Doing == Doing.Down)
        {
            if (hero.Clock >= DownSeconds)
            {
                Return(node);
                node.Get<Hero>().Safety = Breather;
                node.PlayCue("Return");
            }
        }
        else if (node.GlobalPosition3D.Y < level.Bottom || node.Get<CharacterBody3D>().IsSqueezed)
        {
            node.PlayCue(level.FallCue);
            Fell(node);
        }
    }

    /// <summary>Takes a heart and throws him away from a point, unless he is safe for now.</summary>
    public static bool Hurt(Node node, Vector3 from)
    {
        ref var hero = ref node.Get<Hero>();
        if (hero.Doing != Doing.Playing || hero.Safety > 0)
        {
            return false;
        }

        var away = Normalize(Motion.Level(node.GlobalPosition3D - from));
        node.Get<CharacterBody3D>().Velocity = (away + Vector3.UnitY) * KnockBack;
        (hero.Safety, hero.CanCutJump) = (node.App.Rules.SafeSeconds, false);
        hero.Begin(Doing.Reeling);
        node.PlayCue("Hurt");
        if (--hero.Hearts <= 0)
        {
            Fell(node);
        }

        return true;
    }

    private static void Fell(Node node)
    {
        node.Get<Hero>().Begin(Doing.Down);
        node.App.Progress.Falls++;
    }

    private static void Return(Node node)
    {
        var app = node.App;
        ref var hero = ref node.Get<Hero>();
        ref var transform = ref node.Get<Transform3D>();
        transform = hero.Start;
        if (app.Progress.Checkpoint is { Length: > 0 } path
            && app.Tree.Find(path) is { } place && place.TryGet<Checkpoint>(out var checkpoint))
        {
            node.GlobalPosition3D = Transform(checkpoint.Offset, place.GlobalMatrix3D);
            transform.Rotation.Y = place.Get<Transform3D>().Rotation.Y;
        }

        node.Get<CharacterBody3D>().Velocity = hero.Carried = hero.FloorVelocity = Vector3.Zero;
        hero.Hearts = app.Progress.MostHearts;
        hero.Begin(Doing.Playing);
        node.ResetInterpolation();
        foreach (var camera in app.Tree.With<FollowCamera>())
        {
            FollowCamera.CutTo(camera, node);
        }
    }
}
