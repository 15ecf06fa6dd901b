namespace RetroEngine;

/// <summary>Runs an app's tweens in the order in which they were made.</summary>
internal sealed class TweenSystem
{
    private readonly List<Tween> _running = [];

    public Tween Start(Node node)
    {
        var tween = new Tween(node);
        _running.Add(tween);
        return tween;
    }

    public void Update(App app)
    {
        // Those that a step starts wait for the next tick, so that a chain of them cannot hold this one.
        int count = _running.Count;
        for (int i = 0; i < count; i++)
        {
            if (_running[i] is { IsRunning: true, Node.CanProcess: true } tween)
            {
                tween.Advance(app.Time.Delta);
            }
        }

        _running.RemoveAll(static tween => !tween.IsRunning);
    }
}
