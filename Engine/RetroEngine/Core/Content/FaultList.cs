namespace RetroEngine;

/// <summary>Gathers faults, so that one run reports all of them.</summary>
internal sealed class FaultList
{
    private readonly List<Fault> _faults = [];
    private readonly HashSet<Fault> _seen = [];

    public IReadOnlyList<Fault> All => _faults;

    public bool HasErrors => ErrorCount > 0;

    /// <summary>How many errors have been added, counting those that repeat.</summary>
    public int ErrorCount { get; private set; }

    public void Add(Fault fault)
    {
        ErrorCount += fault.Severity == FaultSeverity.Error ? 1 : 0;
        if (_seen.Add(fault))
        {
            _faults.Add(fault);
        }
    }

    public void Add(ContentException refusal)
    {
        foreach (var fault in refusal.Faults)
        {
            Add(fault);
        }
    }

    public void Error(SourceLocation location, string message) => Add(new Fault(location, message));

    public void Warn(SourceLocation location, string message) =>
        Add(new Fault(location, message, FaultSeverity.Warning));

    /// <summary>Runs a step and keeps its faults, so that the next step can still run.</summary>
    public void Try(Action step)
    {
        try
        {
            step();
        }
        catch (ContentException refusal)
        {
            Add(refusal);
        }
    }

    public void ThrowIfFailed()
    {
        if (HasErrors)
        {
            throw new ContentException(_faults);
        }
    }

    /// <summary>Ends a load. The editor and <c>retro check</c> go on despite errors; a game does not.</summary>
    public void Finish(App app) =>
        Finish(app.Log, tolerate: app.Options.IsEditing || app.GetService<ContentCheck>().IsRunning);

    /// <summary>Throws every fault if one is an error that may not be tolerated, and otherwise logs them.</summary>
    public void Finish(Log log, bool tolerate = false)
    {
        if (!tolerate)
        {
            ThrowIfFailed();
        }

        _faults.ForEach(log.Report);
    }
}
