namespace RetroEngine;

/// <summary>One emission of a signal, as its handler sees it.</summary>
public readonly ref struct Signal
{
    internal Signal(string name, Node source, Node target, ReadOnlySpan<Variant> arguments)
    {
        Name = name;
        Source = source;
        Target = target;
        Arguments = arguments;
    }

    /// <summary>The signal's name.</summary>
    public string Name { get; }

    /// <summary>The node that emitted it.</summary>
    public Node Source { get; }

    /// <summary>The node that it was connected to.</summary>
    public Node Target { get; }

    /// <summary>What was sent with it.</summary>
    public ReadOnlySpan<Variant> Arguments { get; }

    /// <summary>The first argument, or an empty one.</summary>
    public Variant Argument => Arguments.IsEmpty ? default : Arguments[0];
}
