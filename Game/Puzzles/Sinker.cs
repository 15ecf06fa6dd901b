namespace Mirrorkeep;

/// <summary>A platform that trembles under the hero, gives way, and comes back.</summary>
[Component, Requires<StaticBody3D>]
public struct Sinker()
{
    /// <summary>The seconds for which it holds.</summary>
    public float Delay = 0.8f;

    /// <summary>How far it goes down.</summary>
    public float Depth = 30;

    /// <summary>The cue for being stepped on.</summary>
    public string Cue = "Crumble";

    private const float SinkSeconds = 1.6f;
    private const float RiseSeconds = 1;

    private Vector3 _home;
    private float _clock;

    internal static void Update(Node node, ref Sinker sinker)
    {
        if (sinker._clock == 0)
        {
            if (!node.IsUnderHero)
            {
                return;
            }

            sinker._home = node.Get<Transform3D>().Position;
            node.PlayCue(sinker.Cue);
        }

        sinker._clock += node.App.Time.Delta;
        float falling = sinker._clock - sinker.Delay;
        float sunk = Motion.Smooth(falling / SinkSeconds) - Motion.Smooth((falling - SinkSeconds) / RiseSeconds);
        float tremble = falling < 0 ? Sin(sinker._clock * 60) * 0.025f : 0;
        node.Get<Transform3D>().Position = sinker._home + new Vector3(tremble, -sunk * sinker.Depth, 0);
        if (falling > SinkSeconds + RiseSeconds)
        {
            sinker._clock = 0;
        }
    }
}
