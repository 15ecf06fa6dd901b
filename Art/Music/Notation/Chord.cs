namespace Mirrorkeep.Art;

/// <summary>A major or minor chord. Pitches are MIDI numbers, in which middle C is 60.</summary>
internal readonly record struct Chord(int Root, bool IsMinor)
{
    private int Third => IsMinor ? 3 : 4;

    public static Chord Parse(string name) => new(Staff.Pitch($"{name.TrimEnd('m')}0"), name.EndsWith('m'));

    /// <summary>Its three notes within one octave, so that each voice moves little from chord to chord.</summary>
    public IEnumerable<int> Close(int lowest) =>
        new[] { Root, Root + Third, Root + 7 }.Select(pitch => Above(lowest, pitch)).Order();

    /// <summary>The note so many steps up from the root, which is 1.</summary>
    public int Degree(int degree, int lowest) => Above(lowest, Root) + ((degree - 1) / 7 * 12) + Interval(degree);

    private int Interval(int degree) => ((degree - 1) % 7) switch
    {
        0 => 0,
        1 => 2,
        2 => Third,
        4 => 7,
        _ => throw new FormatException($"a chord has no degree {degree}; use 1, 2, 3, 5 or their octaves"),
    };

    private static int Above(int lowest, int pitch) => lowest + Noise.Wrap(pitch - lowest, 12);
}
