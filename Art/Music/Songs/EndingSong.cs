using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>The theme at rest, in E flat major: piano first, and then everyone.</summary>
internal static class EndingSong
{
    private const string Theme = """
        eb5:4 bb5:8 ab5:2 g5 | f5:6 g5:2 d5:8 | eb5:4 ab5 c6:6 bb5:2 | bb5:12 r:4 |
        ab5:4 eb6:8 d6:2 c6 | bb5:6 ab5:2 g5:4 eb5 | ab5:4 bb5:2 ab5 f5:4 d5 | eb5:12 r:4 |
        """;

    private const string Answer = """
        g5:8 eb5 | d5:8 f5:4 bb5 | ab5:8 eb5 | g5:4 f5 eb5 g5 |
        c6:8 ab5 | g5:8 bb5 | c6:8 bb5 | g5:4 f5 g5:8 |
        """;

    private const string Dawn = """
        g5:4 c6 eb6:6 d6:2 | d6:8 bb5:4 g5 | ab5:4 c6 eb6:6 f6:2 | g6:8 f6:4 eb6 |
        f6:6 eb6:2 c6:4 ab5 | g5:6 c6:2 eb6:8 | eb6:6 db6:2 cb6:4 gb5 | ab5:4 db6 f6:8 |
        """;

    public static Song Compose()
    {
        var piano = new Part(Piano, 64, 0.1f, Voices: 3);
        var flute = new Part(Flute, 40, -0.2f, Voices: 2) { Echo = 3 };
        var cello = new Part(Cello, 44, 0.35f, Voices: 2) { Transpose = -12 };
        var leftHand = new Part(Piano, 46, -0.3f, Voices: 3) { Lowest = "ab2" };
        var strings = new Part(Strings, 25, 0.4f, Voices: 3);
        var bass = new Part(BowedBass, 32) { Lowest = "bb1" };

        var verse = new Section("Eb Bb Ab Eb Ab Eb Fm,Bb Eb", (leftHand, "1:2 (5) 10 (5) 1 (5) 10 (8)"));
        var full = verse.With((strings, "*:8 *"), (bass, "1:8 1"));
        var dawn = new Section(
            "Cm Gm Ab Eb Fm Cm Cb Db", (leftHand, "1:2 (5) 8 (10) 12 (10) 8 (5)"), (strings, "*:16"), (bass, "1:16"));
        return new Song("ending", Tempo: 76, BarLength: 16,
        [
            verse.With((piano, Theme), (bass, "(1):8 (1)")),
            full.With((flute, Theme), (cello, Answer)),
            dawn.With((piano, Dawn)),
            full.With((cello, Theme), (piano, "r:8 (12):2 (15) 17:4")),
            dawn.With((flute, Dawn), (cello, Dawn)),
            full.With((flute, Theme), (piano, Theme), (cello, Answer)),
            new Section("Ab Abm Eb Bb", (leftHand, "1:2 5 8 10 12:8"), (strings, "*:16"), (bass, "1:16")),
        ]);
    }
}
