namespace Mirrorkeep;

/// <summary>What there is to pick up.</summary>
public enum PickupKind
{
    /// <summary>Enough of them earn another heart.</summary>
    Gem,

    /// <summary>Heals, and is there again at the next visit.</summary>
    Heart,

    /// <summary>A piece of the mirror.</summary>
    Shard,
}

/// <summary>Spins its child Model until the hero takes it.</summary>
[Component, Requires<Transform3D>]
public struct Pickup()
{
    /// <summary>What it is.</summary>
    public PickupKind Kind;

    /// <summary>How near the hero's chest must come.</summary>
    public float Radius = 1.1f;

    private const float MaxSpinDistance = 45;
    private const float DegreesPerSecond = 130;
    private const float BobHeight = 0.09f;
    private const float VanishDistance = 2;

    // Neighbours are a little out of step, so a row of gems ripples.
    private const float DegreesPerMeter = 25;

    internal static void Update(Node node, ref Pickup pickup)
    {
        float distance = Length(node.ToHero + (Vector3.UnitY * Hero.ChestHeight));
        if (distance < pickup.Radius && node.App.Adventure.Hero is { } hero)
        {
            Take(node, pickup.Kind, hero);
        }
        else if (distance < MaxSpinDistance && node.Find("Model") is { } model)
        {
            Spin(node, model);
        }
    }

    private static void Spin(Node node, Node model)
    {
        var app = node.App;
        var place = node.Get<Transform3D>().Position;
        float turn = (float)(app.Time.Seconds * DegreesPerSecond % 360) + ((place.X + place.Z) * DegreesPerMeter);
        ref var transform = ref model.GetOrAdd<Transform3D>();
        transform.Rotation.Y = turn;
        transform.Position.Y = Angles.SinCos(turn).Sin * BobHeight;

        // One that the camera passes through would fill the screen, so it shrinks away.
        if (app.Adventure.Camera is { } camera)
        {
            float clearance = Distance(camera.GlobalPosition3D, node.GlobalPosition3D) - VanishDistance;
            transform.Scale = new Vector3(Math.Clamp(clearance, 0.01f, 1));
        }
    }

    private static void Take(Node node, PickupKind kind, Node hero)
    {
        node.QueueFree();
        switch (kind)
        {
            case PickupKind.Gem:
                TakeGem(node, hero);
                break;
            case PickupKind.Heart:
                TakeHeart(node, hero);
                break;
            case PickupKind.Shard:
                TakeShard(node, hero);
                break;
        }
    }

    private static void TakeGem(Node node, Node hero)
    {
        var progress = node.App.Progress;
        progress.Mark(node);
        progress.Gems++;
        node.PlayCue("Gem");
        if (progress.Gems % node.App.Rules.GemsPerHeart == 0)
        {
            hero.PlayCue("Heart");
            hero.Get<Hero>().Hearts = progress.MaxHearts;
            Hud.Announce(node.App, "news.heart");
        }
    }

    private static void TakeHeart(Node node, Node hero)
    {
        node.PlayCue("Heart");
        ref int hearts = ref hero.Get<Hero>().Hearts;
        hearts = Math.Min(hearts + 1, node.App.Progress.MaxHearts);
    }

    private static void TakeShard(Node node, Node hero)
    {
        var progress = node.App.Progress;
        progress.Mark(node);
        progress.Shards++;
        node.PlayCue("Shard");
        hero.Get<Hero>().Begin(Doing.Cheering);
        Hud.ShowTitle(node.App, "news.shard", progress.Shards);
        progress.Save();
    }
}
