namespace RetroEngine.Editor;

using Avalonia.Threading;

/// <summary>Runs an action once, a while after it is first asked for. No timer runs in between.</summary>
internal sealed class Delay
{
    private readonly DispatcherTimer _timer;
    private readonly Action _action;

    public Delay(double seconds, Action action)
    {
        _timer = new DispatcherTimer { Interval = TimeSpan.FromSeconds(seconds) };
        _action = action;
        _timer.Tick += (_, _) => Flush();
    }

    public void Request() => _timer.Start();

    /// <summary>Asks anew, so that the action waits for a pause in the requests.</summary>
    public void Postpone()
    {
        _timer.Stop();
        _timer.Start();
    }

    /// <summary>Runs the action now, if it is waiting.</summary>
    public void Flush()
    {
        if (_timer.IsEnabled)
        {
            _timer.Stop();
            _action();
        }
    }

    public void Cancel() => _timer.Stop();
}
