namespace Mirrorkeep;

/// <summary>Hops about its home, and at the hero when he is near, but never off an edge.</summary>
[Component, Requires<CharacterBody3D>]
public struct Hopper()
{
    /// <summary>How far it sees the hero.</summary>
    public float Sight = 7;

    /// <summary>Its speed in the air in a chase; it idles at half that.</summary>
    public float Speed = 3.2f;

    /// <summary>The seconds between hops in a chase; it idles three times as long.</summary>
    public float Rest = 0.55f;

    private const float UpwardSpeed = 6;
    private const float HopSeconds = 0.6f;
    private const float MaxStepDown = 0.4f;
    private const float Leash = 4;
    private const float AirTurnSpeed = 500;
    private const float GroundTurnSpeed = 400;

    private Vector3? _home;
    private float _secondsRested;

    internal static void Update(Node node, ref Hopper hopper)
    {
        hopper._home ??= node.GlobalPosition3D;
        if (node.GlobalPosition3D.Y < Level.Of(node).Bottom)
        {
            node.QueueFree();
            return;
        }

        ref var body = ref node.Get<CharacterBody3D>();
        if (!body.IsOnFloor)
        {
            node.Face(body.Velocity, AirTurnSpeed);
            return;
        }

        body.Velocity = Vector3.Zero;
        hopper._secondsRested += node.App.EnemyDelta;
        if (Length(node.ToHero) < hopper.Sight)
        {
            node.Face(node.ToHero, GroundTurnSpeed);
            if (hopper._secondsRested > hopper.Rest)
            {
                hopper.Hop(node, node.ToHero, hopper.Speed);
            }
        }
        else if (hopper._secondsRested > hopper.Rest * 3)
        {
            hopper.Hop(node, IdleDirection(node, hopper._home.Value), hopper.Speed / 2);
        }
    }

    private static Vector3 IdleDirection(Node node, Vector3 home)
    {
        var toHome = home - node.GlobalPosition3D;
        return Length(toHome) > Leash ? toHome : Motion.Heading(node.App.Random.NextFloat(0, 360));
    }

    // It hops on the spot where it would find no ground.
    private void Hop(Node node, Vector3 direction, float speed)
    {
        var velocity = Normalize(direction.Horizontal) * speed;
        var landing = node.GlobalPosition3D + (velocity * HopSeconds);
        var lowest = landing - (Vector3.UnitY * MaxStepDown);
        bool hasGround = node.App.Physics3D.CastRay(landing + Vector3.UnitY, lowest, out _, Layers.Solid);
        node.Get<CharacterBody3D>().Velocity = (hasGround ? velocity : Vector3.Zero) with { Y = UpwardSpeed };
        _secondsRested = 0;
        node.PlayCue("Hop");
    }
}
