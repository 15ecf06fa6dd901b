namespace Mirrorkeep;

/// <summary>Goes there and back for ever, with a rest at each end.</summary>
[Component, Requires<Transform3D>]
public struct Shuttle()
{
    /// <summary>The way to the far end.</summary>
    public Vector3 Travel;

    /// <summary>How long a round trip takes.</summary>
    [Limits(0.5f, 600)]
    public float Seconds = 7;

    /// <summary>How far round the trip it is, from 0 to 1.</summary>
    [Limits(0, 1)]
    public float Phase;

    private const float RestShare = 0.1f;

    private Vector3? _home;

    internal static void Update(Node node, ref Shuttle shuttle)
    {
        ref var position = ref node.Get<Transform3D>().Position;
        shuttle._home ??= position;
        shuttle.Phase = (shuttle.Phase + (node.App.Time.Delta / shuttle.Seconds)) % 1;
        float outward = 1 - Math.Abs((shuttle.Phase * 2) - 1);
        float share = Motion.SmoothStep((outward - RestShare) / (1 - (2 * RestShare)));
        position = shuttle._home.Value + (shuttle.Travel * share);
    }
}
