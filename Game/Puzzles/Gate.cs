namespace Mirrorkeep;

/// <summary>Slides once each of its keys is a switch that is on, or has gone, as a shard or an enemy does.</summary>
/// <remarks>When it is open, it turns on the switch of its own node, if there is one.</remarks>
[Component, Requires<Transform3D>]
public struct Gate()
{
    /// <summary>The nodes that it waits for.</summary>
    public NodePath[] Keys = [];

    /// <summary>How far it slides.</summary>
    public Vector3 Travel = new(0, 4.2f, 0);

    /// <summary>How long that takes.</summary>
    [Limits(0.1f, 60)]
    public float Seconds = 1.8f;

    /// <summary>The text that tells the player.</summary>
    public string News = "news.gate";

    /// <summary>From 0 while it is shut to 1 when it is open.</summary>
    [State]
    public float Opening;

    private bool _isUnlocked;

    internal static void Restore(App app)
    {
        foreach (var node in app.Tree.With<Gate>())
        {
            if (app.Progress.IsMarked(node))
            {
                ref var gate = ref node.Get<Gate>();
                gate._isUnlocked = true;
                gate.Slide(node, opening: 1);
                node.ResetInterpolation();
            }
        }
    }

    internal static void Update(Node node, ref Gate gate)
    {
        var app = node.App;
        if (!gate._isUnlocked && gate.HasEveryKey(node))
        {
            gate._isUnlocked = true;
            app.Progress.Mark(node);
            Cue.Play(app, "Gate", app.Adventure.HeroPosition);
            Hud.Announce(app, gate.News);
        }

        if (gate._isUnlocked && gate.Opening < 1)
        {
            gate.Slide(node, Math.Min(gate.Opening + (app.Time.Delta / gate.Seconds), 1));
        }
    }

    private readonly bool HasEveryKey(Node node)
    {
        foreach (var path in Keys)
        {
            if (node.Find(path) is { } key && !Switch.IsOnAt(key))
            {
                return false;
            }
        }

        return true;
    }

    private void Slide(Node node, float opening)
    {
        node.Get<Transform3D>().Position += Travel * (Motion.SmoothStep(opening) - Motion.SmoothStep(Opening));
        Opening = opening;
        if (opening == 1 && node.Has<Switch>())
        {
            Switch.TurnOn(node);
        }
    }
}
