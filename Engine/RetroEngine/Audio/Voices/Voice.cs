namespace RetroEngine;

/// <summary>One playing of a sound. Once that has ended, whatever is asked of it does nothing.</summary>
public readonly record struct Voice
{
    internal Voice(long id) => Id = id;

    internal long Id { get; }
}
