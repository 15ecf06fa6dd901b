namespace RetroEngine;

/// <summary>An app's messages. They go to standard error unless the options say otherwise.</summary>
public sealed class Log
{
    // Bounds the memory that a stream of distinct faults can take.
    private const int MaxRemembered = 10_000;

    private readonly TextWriter _output;
    private readonly HashSet<Fault> _reported = [];

    internal Log(TextWriter output) => _output = output;

    /// <summary>Raised for each fault that is written.</summary>
    internal event Action<Fault>? Reported;

    /// <summary>Writes a line, with a question mark for each character that could command a terminal.</summary>
    public void Write(string message) => _output.WriteLine(TerminalText.Printable(message));

    /// <summary>Writes a fault as file:line:column: message, unless the same one has been written before.</summary>
    public void Report(Fault fault)
    {
        if (_reported.Count >= MaxRemembered)
        {
            _reported.Clear();
        }

        if (_reported.Add(fault))
        {
            Write(fault.ToString());
            Reported?.Invoke(fault);
        }
    }

    /// <summary>Writes each fault of an exception.</summary>
    public void Report(ContentException refusal)
    {
        foreach (var fault in refusal.Faults)
        {
            Report(fault);
        }
    }
}
