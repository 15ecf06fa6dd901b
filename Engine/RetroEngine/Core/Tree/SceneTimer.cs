namespace RetroEngine;

/// <summary>Counts game time and emits timeout. In C# it is SceneTimer, since .NET has a Timer of its own.</summary>
[Component("Timer")]
[Emits("timeout", "The time is up.")]
public struct SceneTimer()
{
    /// <summary>How long it waits.</summary>
    [Limits(0)]
    public float Seconds = 1;

    /// <summary>Whether it starts again after each timeout.</summary>
    public bool Loop;

    /// <summary>Whether it is counting.</summary>
    public bool Running = true;

    /// <summary>The seconds counted so far.</summary>
    [State]
    public float Elapsed;

    /// <summary>Counts from zero.</summary>
    public void Start()
    {
        Running = true;
        Elapsed = 0;
    }

    internal static void Update(Node node, ref SceneTimer timer)
    {
        if (!timer.Running)
        {
            return;
        }

        float delta = node.App.Time.Delta;
        timer.Elapsed += delta;

        // The nearest tick ends it, so that rounding never makes one second 61 ticks.
        if (timer.Elapsed >= timer.Seconds - (delta / 2))
        {
            timer.Running = timer.Loop;
            timer.Elapsed = timer.Loop ? Math.Min(timer.Elapsed - timer.Seconds, delta) : 0;
            node.Emit("timeout");
        }
    }
}
