namespace Mirrorkeep;

/// <summary>Hops about its home, and at the hero when he is near, but never off an edge.</summary>
[Component, Requires<CharacterBody3D>]
public struct Hopper()
{
    /// <summary>How far it sees the hero.</summary>
    public float Sight = 7;

    /// <summary>Its speed in the air.</summary>
    public float Speed = 3.2f;

    /// <summary>The seconds between hops in a chase; it idles three times as long.</summary>
    public float Rest = 0.55f;

    private const float HopSpeed = 6;
    private const float HopSeconds = 0.6f;
    private const float Leash = 4;

    private Vector3? _home;
    private float _rested;

    internal static void Update(Node node, ref Hopper hopper)
    {
        var app = node.App;
        var position = node.GlobalPosition3D;
        var toHome = (hopper._home ??= position) - position;
        ref var body = ref node.Get<CharacterBody3D>();
        if (position.Y < Level.Of(node).Bottom)
        {
            node.QueueFree();
        }

        if (!body.IsOnFloor)
        {
            node.Face(body.Velocity, 500);
            return;
        }

        body.Velocity = Vector3.Zero;
        hopper._rested += app.Time.Delta * app.Rules.EnemySpeed;
        bool isChasing = Length(node.ToHero) < hopper.Sight;
        if (isChasing)
        {
            node.Face(node.ToHero, 400);
        }

        if (hopper._rested > hopper.Rest * (isChasing ? 1 : 3))
        {
            var way = isChasing ? node.ToHero
                : Length(toHome) > Leash ? toHome
                : Motion.Heading(app.Random.NextFloat(0, 360));
            var velocity = Normalize(Motion.Level(way)) * hopper.Speed * (isChasing ? 1 : 0.5f);
            var landing = position + (velocity * HopSeconds);
            bool hasGround =
                app.Physics3D.CastRay(landing + Vector3.UnitY, landing - (Vector3.UnitY * 0.4f), out _, Layers.Solid);
            body.Velocity = (hasGround ? velocity : Vector3.Zero) with { Y = HopSpeed };
            hopper._rested = 0;
            node.PlayCue("Hop");
        }
    }
}
