namespace RetroEngine;

/// <summary>Runs an app's tweens in the order in which they were made.</summary>
internal sealed class TweenSystem
{
    private readonly List<Tween> _running = [];

    public int Count => _running.Count;

    public Tween Start(Node node)
    {
        _running.Add(new Tween(node));
        return _running[^1];
    }

    public void Update(App app)
    {
        // Those that a step starts wait for the next tick, so that a chain of them cannot hold this one.
        for (int i = 0, count = _running.Count; i < count; i++)
        {
            if (_running[i] is { IsRunning: true, Node.CanProcess: true } tween)
            {
                tween.Advance(app.Time.Delta);
            }
        }

        _running.RemoveAll(static tween => !tween.IsRunning);
    }
}
