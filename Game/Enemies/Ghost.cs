namespace Mirrorkeep;

/// <summary>
/// Circles its home, drifts through anything towards a hero who comes near, and backs off after a touch.
/// </summary>
[Component, Requires<Transform3D>]
public struct Ghost()
{
    /// <summary>How near to its home the hero must come.</summary>
    public float Haunt = 7;

    /// <summary>Its speed, in metres a second.</summary>
    [Limits(0)]
    public float Speed = 1.5f;

    private const float TouchDistance = 0.7f;
    private const float ShySeconds = 1.6f;
    private const float CircleRadius = 1.5f;
    private const float CircleDegreesPerSecond = 40;
    private const float WeaveDegreesPerSecond = 110;
    private const float BobHeight = 0.05f;

    private Vector3? _home;
    private float _clock;
    private float _shynessLeft;
    private bool _isChasing;

    internal static void Update(Node node, ref Ghost ghost)
    {
        float delta = node.App.EnemyDelta;
        var position = node.GlobalPosition3D;
        var toHero = node.ToHero;
        ghost._home ??= position;
        var home = ghost._home.Value;

        bool wasChasing = ghost._isChasing;
        ghost._isChasing = Distance(position + toHero, home) < ghost.Haunt;
        if (ghost._isChasing && !wasChasing)
        {
            node.PlayCue("Moan");
        }

        ghost._clock += delta;
        ghost._shynessLeft = Length(toHero) < TouchDistance ? ShySeconds : ghost._shynessLeft - delta;
        var goal = ghost._isChasing ? ghost.ChaseGoal(position, toHero) : ghost.CircleGoal(home);
        var next = MoveToward(position.Horizontal, goal.Horizontal, ghost.Speed * delta);
        node.GlobalPosition3D = next with { Y = home.Y + (Sin(ghost._clock * 3) * BobHeight) };
    }

    // Its place in the level keeps it out of step with the others.
    private readonly Vector3 CircleGoal(Vector3 home) =>
        home + (Motion.Heading((_clock * CircleDegreesPerSecond) + (home.X * 50)) * CircleRadius);

    private readonly Vector3 ChaseGoal(Vector3 position, Vector3 toHero)
    {
        if (_shynessLeft > 0)
        {
            return position - toHero;
        }

        var weave = Motion.Heading(_clock * WeaveDegreesPerSecond) * Length(toHero) * 0.5f;
        return position + toHero + weave;
    }
}
