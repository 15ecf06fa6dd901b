namespace Mirrorkeep;

/// <summary>Fades its node while an upright cylinder on it is between the camera and the hero.</summary>
[Component, Requires<Transform3D>, Requires<Appearance>]
public struct SeeThrough()
{
    /// <summary>The cylinder's radius. Like its heights, it grows with the node's scale.</summary>
    [Limits(0)]
    public float Radius = 0.5f;

    /// <summary>The height at which the cylinder begins.</summary>
    public float Bottom;

    /// <summary>The height at which it ends.</summary>
    public float Top = 4;

    /// <summary>How much of the node still shows, from 0 to 1.</summary>
    [Limits(0, 1)]
    public float Opacity = 0.25f;

    private const float FadeSpeed = 4;
    private const int SightSteps = 10;

    // What is this near to the camera fills the screen even if it misses the hero.
    private const float CameraClearance = 1.1f;

    internal static void UpdateAll(App app)
    {
        if (app.Adventure.Hero is not { } hero || app.Adventure.Camera is not { } camera)
        {
            return;
        }

        var eye = camera.GlobalPosition3D;
        var chest = Hero.ChestOf(hero);
        foreach (var node in app.Tree.With<SeeThrough>())
        {
            var seeThrough = node.Get<SeeThrough>();
            float wanted = seeThrough.IsBetween(node, eye, chest) ? seeThrough.Opacity : 1;
            ref var tint = ref node.Get<Appearance>().Tint;
            tint = tint with { A = MoveToward(tint.A, wanted, FadeSpeed * app.Time.Delta) };
        }
    }

    // The line of sight is a cone that is wide at the eye and ends in a point at the hero.
    private readonly bool IsBetween(Node node, Vector3 eye, Vector3 chest)
    {
        var foot = node.GlobalPosition3D;
        var scale = node.Get<Transform3D>().Scale;
        float radius = Radius * scale.X;
        if (Length((foot - eye).Horizontal) > Distance(eye, chest) + radius + CameraClearance)
        {
            return false;
        }

        for (int step = 0; step < SightSteps; step++)
        {
            float share = (float)step / SightSteps;
            float margin = CameraClearance * (1 - share);
            var offset = Lerp(eye, chest, share) - foot;
            bool isAtItsHeight = offset.Y > (Bottom * scale.Y) - margin && offset.Y < (Top * scale.Y) + margin;
            if (isAtItsHeight && Length(offset.Horizontal) < radius + margin)
            {
                return true;
            }
        }

        return false;
    }
}
