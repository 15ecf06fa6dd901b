namespace RetroEngine.Lua;

/// <summary>How a run of script code ended.</summary>
internal enum Outcome
{
    /// <summary>It returned, and its results are on the thread's stack.</summary>
    Finished,

    /// <summary>It yielded, and can be resumed.</summary>
    Waiting,

    /// <summary>It raised an error.</summary>
    Failed,

    /// <summary>Its script broke a limit, now or earlier.</summary>
    Overran,
}
