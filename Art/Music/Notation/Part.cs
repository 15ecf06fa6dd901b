namespace Mirrorkeep.Art;

/// <summary>One player.</summary>
/// <param name="Instrument">What is played.</param>
/// <param name="Volume">From 1 to 64.</param>
/// <param name="Pan">From -1, the left, to 1.</param>
/// <param name="Voices">How many of its notes can sound at once; each takes a channel of the module.</param>
internal sealed record Part(Instrument Instrument, int Volume, float Pan = 0, int Voices = 1)
{
    /// <summary>The lowest note of the octave in which it plays chords and their roots.</summary>
    public string Lowest { get; init; } = "g3";

    /// <summary>Semitones by which it sounds above what is written.</summary>
    public int Transpose { get; init; }

    /// <summary>The sixteenths after which a softer copy sounds from the other side, or 0 for none.</summary>
    public int Echo { get; init; }
}
