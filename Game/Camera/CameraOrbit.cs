namespace Mirrorkeep;

/// <summary>Near this node, the camera turns to watch the hero from outside, as he climbs round a tower.</summary>
[Component, Requires<Transform3D>]
public struct CameraOrbit()
{
    /// <summary>How near to its upright axis the hero must be.</summary>
    public float Radius = 13;

    /// <summary>The degrees by which the camera looks to the right of that axis.</summary>
    public float Lead = 50;

    /// <summary>The way for the camera to face, if the hero is near any orbit.</summary>
    internal static float? WantedYaw(App app)
    {
        foreach (var node in app.Tree.With<CameraOrbit>())
        {
            var orbit = node.Get<CameraOrbit>();
            var toHero = node.ToHero;
            if (Length(toHero.Horizontal) < orbit.Radius)
            {
                return Angles.Of(toHero.X, toHero.Z) - orbit.Lead;
            }
        }

        return null;
    }
}
