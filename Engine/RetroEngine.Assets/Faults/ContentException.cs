namespace RetroEngine.Assets;

/// <summary>Content could not be loaded; the message lists its faults, one a line.</summary>
public sealed class ContentException : Exception
{
    /// <summary>Reports one fault.</summary>
    public ContentException(Fault fault)
        : this([fault])
    {
    }

    /// <summary>Reports several faults, of which it keeps a copy.</summary>
    public ContentException(IReadOnlyList<Fault> faults)
        : base(string.Join('\n', faults))
    {
        Faults = [.. faults];
    }

    /// <summary>Reports a fault of a whole file.</summary>
    public ContentException(string file, string message)
        : this(new SourceLocation(file), message)
    {
    }

    /// <summary>Reports a fault at a place in a file.</summary>
    public ContentException(SourceLocation location, string message)
        : this(new Fault(location, message))
    {
    }

    /// <summary>What is wrong, and where.</summary>
    public IReadOnlyList<Fault> Faults { get; }
}
