namespace Mirrorkeep;

/// <summary>Hurts the hero, and brings him back to the last checkpoint.</summary>
internal static class HeroHealth
{
    public const float DownSeconds = 0.8f;

    /// <summary>How long he is safe whenever the player gets control back.</summary>
    public const float BreatherSeconds = 0.6f;

    private const float KnockBackSpeed = 6;

    public static void Arrive(Node node)
    {
        node.Get<Hero>().Start = node.Get<Transform3D>();
        Return(node);
    }

    public static void Update(Node node)
    {
        ref var hero = ref node.Get<Hero>();
        var level = Level.Of(node);
        if (hero.Doing != Doing.Down)
        {
            if (node.GlobalPosition3D.Y < level.Bottom || node.Get<CharacterBody3D>().IsSqueezed)
            {
                node.PlayCue(level.FallCue);
                KnockOut(node);
            }
        }
        else if (hero.Clock >= DownSeconds)
        {
            hero.SafetyLeft = BreatherSeconds;
            Return(node);
            node.PlayCue("Return");
        }
    }

    /// <summary>Takes a heart and throws him away from a point. Returns false if he is safe for now.</summary>
    public static bool Hurt(Node node, Vector3 from)
    {
        ref var hero = ref node.Get<Hero>();
        if (hero.Doing != Doing.Playing || hero.SafetyLeft > 0)
        {
            return false;
        }

        var away = Normalize((node.GlobalPosition3D - from).Horizontal);
        node.Get<CharacterBody3D>().Velocity = (away + Vector3.UnitY) * KnockBackSpeed;
        hero.Hearts--;
        hero.SafetyLeft = node.App.Rules.SafeSeconds;
        hero.CanCutJump = false;
        hero.Begin(Doing.Reeling);
        node.PlayCue("Hurt");
        if (hero.Hearts <= 0)
        {
            KnockOut(node);
        }

        return true;
    }

    private static void KnockOut(Node node)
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
        if (app.Tree.Find(app.Progress.Checkpoint) is { } place && place.TryGet<Checkpoint>(out var checkpoint))
        {
            node.GlobalPosition3D = place.ToGlobal(checkpoint.Offset);
            transform.Rotation.Y = place.Get<Transform3D>().Rotation.Y;
        }

        node.ResetInterpolation();
        node.Get<CharacterBody3D>().Velocity = Vector3.Zero;
        hero.FloorVelocity = Vector3.Zero;
        hero.CarriedVelocity = Vector3.Zero;
        hero.Hearts = app.Progress.MaxHearts;
        hero.Begin(Doing.Playing);
        if (app.Adventure.Camera is { } camera)
        {
            FollowCamera.CutTo(camera, node);
        }
    }
}
