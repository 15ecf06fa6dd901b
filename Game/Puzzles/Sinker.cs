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
    private const float TrembleWidth = 0.025f;
    private const float TrembleRate = 60;

    private Vector3 _home;
    private float _secondsSinceTrodden;

    internal static void Update(Node node, ref Sinker sinker)
    {
        if (sinker._secondsSinceTrodden == 0)
        {
            if (!node.IsUnderHero)
            {
                return;
            }

            sinker._home = node.Get<Transform3D>().Position;
            node.PlayCue(sinker.Cue);
        }

        sinker._secondsSinceTrodden += node.App.Time.Delta;
        float secondsFallen = sinker._secondsSinceTrodden - sinker.Delay;
        float sunk = Motion.SmoothStep(secondsFallen / SinkSeconds);
        float risen = Motion.SmoothStep((secondsFallen - SinkSeconds) / RiseSeconds);
        float tremble = secondsFallen < 0 ? Sin(sinker._secondsSinceTrodden * TrembleRate) * TrembleWidth : 0;
        node.Get<Transform3D>().Position = sinker._home + new Vector3(tremble, -(sunk - risen) * sinker.Depth, 0);
        if (secondsFallen > SinkSeconds + RiseSeconds)
        {
            sinker._secondsSinceTrodden = 0;
        }
    }
}
