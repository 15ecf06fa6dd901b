namespace Mirrorkeep.Art;

/// <summary>Some bars of harmony, and the lines that are played over them.</summary>
/// <param name="Chords">A chord for each bar, as in <c>Dm Bb F Gm,A</c>. Chords joined by a comma share a bar.</param>
/// <param name="Lines">What each part plays, as <see cref="Staff"/> reads it. A short line repeats.</param>
internal sealed record Section(string Chords, params (Part Part, string Line)[] Lines)
{
    public string[] Bars { get; } = Chords.Split(' ');

    /// <summary>The same section with more parts.</summary>
    public Section With(params (Part Part, string Line)[] more) => new(Chords, [.. Lines, .. more]);

    public Chord ChordAt(int time, int barLength)
    {
        string[] chords = Bars[time / barLength].Split(',');
        return Chord.Parse(chords[time % barLength * chords.Length / barLength]);
    }
}
