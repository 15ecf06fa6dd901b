using System.Globalization;

namespace Mirrorkeep.Art;

/// <summary>Reads a line of music, such as <c>d5:4 a5:8 g5:2 f5 | 1:4 5 *:8</c>.</summary>
/// <remarks>
/// <code>
/// f#5 bb4   a note and its octave; c4 is middle C     r    a rest
/// 1 3 5 8   that degree of the bar's chord            *    the whole chord
/// :6        sixteenths, for this note and the next    x    a drum beat
/// (5)       softly                                    |    the end of a bar, which must be full
/// </code>
/// </remarks>
internal static class Staff
{
    public const int MiddleC = 60;

    // Each letter stands at its semitone.
    private const string Octave = "c d ef g a b";

    public static int Pitch(string name)
    {
        int semitone = Octave.IndexOf(char.ToLowerInvariant(name[0]), StringComparison.Ordinal);
        if (semitone < 0)
        {
            throw new FormatException($"'{name}' is not a note");
        }

        int accidental = name[1] switch { '#' => 1, 'b' => -1, _ => 0 };
        return semitone + accidental + ((Number(name[^1..]) + 1) * Octave.Length);
    }

    public static IEnumerable<Note> Read(string line, Section section, int barLength, string lowest)
    {
        string[] bars = line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (section.Bars.Length % bars.Length != 0)
        {
            throw new FormatException($"the {bars.Length} bars of '{line}' do not fit '{section.Chords}'");
        }

        int length = barLength;
        int time = 0;
        for (int bar = 0; bar < section.Bars.Length; bar++)
        {
            foreach (string word in bars[bar % bars.Length].Split(' '))
            {
                string[] halves = word.Split(':');
                length = halves is [_, var digits] ? Number(digits) : length;
                if (time + length > (bar + 1) * barLength)
                {
                    throw new FormatException($"the bar '{bars[bar % bars.Length]}' is too long");
                }

                var chord = section.ChordAt(time, barLength);
                foreach (int pitch in Pitches(halves[0].Trim('(', ')'), chord, Pitch(lowest)))
                {
                    yield return new Note(time, length, pitch, IsSoft: word[0] == '(');
                }

                time += length;
            }

            if (time < (bar + 1) * barLength)
            {
                throw new FormatException($"the bar '{bars[bar % bars.Length]}' is too short");
            }
        }
    }

    private static IEnumerable<int> Pitches(string name, Chord chord, int lowest) => name switch
    {
        "r" => [],
        "x" => [MiddleC],
        "*" => chord.Close(lowest),
        _ => [char.IsAsciiDigit(name[0]) ? chord.Degree(Number(name), lowest) : Pitch(name)],
    };

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
