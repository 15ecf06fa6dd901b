namespace RetroEngine.Editor;

/// <summary>The last lines that the game and the tools have written.</summary>
internal sealed class OutputLog
{
    private const int MaxLines = 5000;
    private const int MaxLineLength = 2000;

    // Old lines go many at a time, so that a flood does not shift the list for each new one.
    private const int KeptLines = MaxLines * 9 / 10;

    private readonly List<string> _lines = [];

    /// <summary>Raised, on any thread, when the lines have changed.</summary>
    public event Action? Changed;

    public string[] Lines
    {
        get
        {
            lock (_lines)
            {
                return [.. _lines];
            }
        }
    }

    public void Write(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        lock (_lines)
        {
            _lines.AddRange(lines.Select(line => line[..Math.Min(line.Length, MaxLineLength)]));
            if (_lines.Count > MaxLines)
            {
                _lines.RemoveRange(0, _lines.Count - KeptLines);
            }
        }

        Changed?.Invoke();
    }

    public void Clear()
    {
        lock (_lines)
        {
            _lines.Clear();
        }

        Changed?.Invoke();
    }
}
