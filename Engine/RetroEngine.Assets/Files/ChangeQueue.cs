namespace RetroEngine.Assets;

/// <summary>Holds changed paths until their writer has gone quiet; any thread may add.</summary>
internal sealed class ChangeQueue(TimeProvider clock)
{
    /// <summary>Long enough to span an editor's write, flush and rename; short enough to feel immediate.</summary>
    public static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(80);

    private readonly Lock _lock = new();
    private readonly Dictionary<string, long> _dueAt = [];

    public void AddNow(string path) => Add(path, long.MinValue);

    public void AddWhenQuiet(string path) =>
        Add(path, clock.GetTimestamp() + (long)(QuietTime.TotalSeconds * clock.TimestampFrequency));

    public bool TryTake(out string path)
    {
        lock (_lock)
        {
            foreach (var (changed, due) in _dueAt)
            {
                if (due <= clock.GetTimestamp())
                {
                    path = changed;
                    return _dueAt.Remove(changed);
                }
            }
        }

        path = "";
        return false;
    }

    private void Add(string path, long due)
    {
        lock (_lock)
        {
            _dueAt[path] = due;
        }
    }
}
