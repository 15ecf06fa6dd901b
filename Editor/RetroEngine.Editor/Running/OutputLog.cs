namespace RetroEngine.Editor;

/// <summary>The last lines that the game and the tools have written.</summary>
internal sealed class OutputLog
{
    private const int MostLines = 5000;
    private const int LongestLine = 2000;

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

    public void Write(string text) =>
        Change(() =>
        {
            _lines.AddRange(
                text.ReplaceLineEndings("\n").Split('\n').Select(line => line[..Math.Min(line.Length, LongestLine)]));
            _lines.RemoveRange(0, _lines.Count > MostLines ? _lines.Count - (MostLines * 9 / 10) : 0);
        });

    public void Clear() => Change(_lines.Clear);

    private void Change(Action change)
    {
        lock (_lines)
        {
            change();
        }

        Changed?.Invoke();
    }
}
