namespace Mirrorkeep;

/// <summary>Thins the fog near lit switches of the group beacons, and closes it in away from them.</summary>
[Component, Requires<Fog>]
public struct Mist()
{
    /// <summary>How far one sees beside a lit beacon.</summary>
    public float Clear = 34;

    /// <summary>How far one sees elsewhere.</summary>
    public float Thick = 17;

    /// <summary>How far a beacon's help reaches.</summary>
    [Limits(1, 1000)]
    public float Reach = 16;

    internal static void Update(Node node, ref Mist mist)
    {
        float nearest = mist.Reach;
        foreach (var beacon in node.Tree.InGroup("beacons"))
        {
            if (Switch.IsOnAt(beacon))
            {
                nearest = Math.Min(nearest, Length(beacon.ToHero));
            }
        }

        ref var fog = ref node.Get<Fog>();
        float sight = Lerp(mist.Clear, mist.Thick, Motion.SmoothStep(nearest / mist.Reach));
        fog.End = Lerp(fog.End, sight, Motion.Closing(rate: 1.4f, node.App.Time.Delta));
    }
}
