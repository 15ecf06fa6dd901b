namespace RetroEngine.Lua;

/// <summary>One script on one node.</summary>
internal sealed class ScriptInstance(ScriptProgram program, NodeHandle self, long serial)
{
    public ScriptProgram Program { get; } = program;

    public ScriptHost Host { get; } = program.Host;

    /// <summary>The table that the script knows as self.</summary>
    public NodeHandle Self { get; } = self;

    public Node Node { get; } = self.Node;

    /// <summary>The scene's values that self has been given.</summary>
    public DataTable? AppliedFields { get; set; }

    /// <summary>Whether ready has been called, or is being called.</summary>
    public bool IsReady { get; set; }

    /// <summary>Whether it has failed. It stays stopped until its file is loaded again.</summary>
    public bool HasFailed { get; set; }

    /// <summary>Whether its node has been freed, or has lost the script.</summary>
    public bool IsGone { get; set; }

    /// <summary>Whether a call of update is waiting, so that another must not begin.</summary>
    public bool IsUpdateWaiting { get; set; }

    /// <summary>Rises with each restart, which cancels the waits and connections from before it.</summary>
    public int Restarts { get; set; }

    /// <summary>Tells it from every other instance, past and present.</summary>
    public long Serial { get; } = serial;

    public bool IsActive => !HasFailed && !IsGone && Program.IsRunning;

    /// <summary>Makes it as it was before it had its fields.</summary>
    public void Restart()
    {
        HasFailed = false;
        IsReady = false;
        IsUpdateWaiting = false;
        AppliedFields = null;
        Restarts++;
    }
}
