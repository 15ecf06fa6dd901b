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

    private const float SeenWithin = 45;

    internal static void RemoveTaken(App app)
    {
        foreach (var node in app.Tree.With<Pickup>())
        {
            if (app.Progress.Has(Progress.KeyOf(node)))
            {
                node.Free();
            }
        }
    }

    internal static void Update(Node node, ref Pickup pickup)
    {
        var app = node.App;
        float distance = Length(node.ToHero + (Vector3.UnitY * Hero.ChestHeight));
        if (distance < pickup.Radius && app.Adventure.Hero is { } hero)
        {
            Take(node, pickup.Kind, hero);
        }
        else if (distance < SeenWithin && node.Find("Model") is { } model)
        {
            var place = node.Get<Transform3D>().Position;
            float turn = (float)(app.Time.Seconds * 130 % 360) + ((place.X + place.Z) * 25);
            ref var transform = ref model.GetOrAdd<Transform3D>();
            (transform.Rotation.Y, transform.Position.Y) = (turn, Angles.SinCos(turn).Sin * 0.09f);

            // One that the camera passes through would fill the screen.
            var eye = app.Tree.With<FollowCamera>().First?.GlobalPosition3D ?? Vector3.Zero;
            transform.Scale = new Vector3(Math.Clamp(Length(eye - node.GlobalPosition3D) - 2, 0.01f, 1));
        }
    }

    private static void Take(Node node, PickupKind kind, Node hero)
    {
        var progress = node.App.Progress;
        node.QueueFree();
        if (kind == PickupKind.Heart)
        {
            node.PlayCue("Heart");
            hero.Get<Hero>().Hearts = Math.Min(hero.Get<Hero>().Hearts + 1, progress.MostHearts);
            return;
        }

        progress.Mark(Progress.KeyOf(node));
        if (kind == PickupKind.Shard)
        {
            progress.Shards++;
            node.PlayCue("Shard");
            hero.Get<Hero>().Begin(Doing.Cheering);
            Hud.ShowTitle(node.App, "news.shard", progress.Shards);
            progress.Save();
            return;
        }

        node.PlayCue("Gem");
        if (++progress.Gems % node.App.Rules.GemsPerHeart == 0)
        {
            hero.PlayCue("Heart");
            hero.Get<Hero>().Hearts = progress.MostHearts;
            Hud.Announce(node.App, "news.heart");
        }
    }
}
