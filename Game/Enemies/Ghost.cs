namespace Mirrorkeep;

/// <summary>
/// Circles its home, drifts through anything towards a hero who comes near, and backs off after a touch.
/// </summary>
[Component, Requires<Transform3D>]
public struct Ghost()
{
    /// <summary>How near to its home the hero must come.</summary>
    public float Haunt = 7;

    /// <summary>Its speed in a chase.</summary>
    public float Speed = 1.5f;

    private const float TouchDistance = 0.7f;
    private const float ShySeconds = 1.6f;

    private Vector3? _home;
    private float _clock;
    private float _shyness;
    private bool _isChasing;

    internal static void Update(Node node, ref Ghost ghost)
    {
        float delta = node.App.Time.Delta * node.App.Rules.EnemySpeed;
        var position = node.GlobalPosition3D;
        var home = ghost._home ??= position;
        var toHero = node.ToHero;
        bool isChasing = Length(position + toHero - home) < ghost.Haunt;
        if (isChasing && !ghost._isChasing)
        {
            node.PlayCue("Moan");
        }

        ghost._isChasing = isChasing;
        ghost._clock += delta;
        ghost._shyness = Length(toHero) < TouchDistance ? ShySeconds : ghost._shyness - delta;
        var goal = !isChasing ? home + (Motion.Heading((ghost._clock * 40) + (home.X * 50)) * 1.5f)
            : ghost._shyness > 0 ? position - toHero
            : position + toHero + (Motion.Heading(ghost._clock * 110) * Length(toHero) * 0.5f);
        var next = Motion.Approach(Motion.Level(position), Motion.Level(goal), ghost.Speed * delta);
        node.GlobalPosition3D = next with { Y = home.Y + (Sin(ghost._clock * 3) * 0.05f) };
    }
}
