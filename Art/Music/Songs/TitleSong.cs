using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>The keep's theme, slow and wide, in D minor: a horn and a flute over harp and strings.</summary>
internal static class TitleSong
{
    private const string Theme = """
        d5:4 a5:8 g5:2 f5 | g5:6 a5:2 e5:8 | d5:4 f5 bb5:6 a5:2 | a5:12 r:4 |
        g5:4 d6:8 c6:2 bb5 | a5:6 g5:2 f5:4 d5 | f5:4 g5:2 f5 e5:4 c5 | d5:12 r:4 |
        """;

    private const string Answer = """
        f5:8 d5 | e5:8 g5:4 c6 | bb5:8 f5:4 d5 | c5:4 f5 a5 c6 |
        bb5:8 g5 | f5:8 a5 | bb5:8 g5 | f5:4 e5 d5:8 |
        """;

    private const string Bridge = """
        f5:4 bb5 d6:6 c6:2 | c6:8 a5:4 f5 | g5:4 bb5 d6:6 e6:2 | f6:8 e6:4 d6 |
        d6:6 c6:2 bb5:4 d6 | c6:6 bb5:2 a5:4 f5 | g5:4 a5 bb5 d6 | c#6:8 a5:4 e5 |
        """;

    private const string Glints = """
        d6:4 a6:12 | r:8 f6:4 d6 | g6:4 d6:12 | r:4 e6 c#6 a5 |
        """;

    public static Song Compose()
    {
        var flute = new Part(Flute, 44, -0.1f, Voices: 2) { Echo = 3 };
        var horn = new Part(Horn, 58, 0.2f, Voices: 2) { Transpose = -12 };
        var celesta = new Part(Celesta, 40, 0.4f) { Echo = 3 };
        var harp = new Part(Harp, 40, -0.45f, Voices: 3) { Lowest = "a2" };
        var strings = new Part(Strings, 26, 0.35f, Voices: 3);
        var bass = new Part(BowedBass, 36) { Lowest = "bb1" };
        var drum = new Part(WarDrum, 56);

        const string Ripple = "1:2 5 8 9 10 (8) 12 (10)";
        var opening = new Section("Dm Bb Gm A", (harp, Ripple), (strings, "*:16"), (bass, "1:16"), (celesta, Glints));
        var verse = new Section("Dm C Bb F Gm Dm Bb,C Dm", (harp, "1:2 5 8 (10) 1 5 10 (8)"), (bass, "1:8 1"));
        var full = verse.With((strings, "*:8 *"), (drum, "x:14 (x):2 | x:16"));
        var bridge = new Section("Bb F Gm Dm Bb F Gm A", (harp, Ripple), (strings, "*:16"), (bass, "1:12 5:4"));
        return new Song("title", Tempo: 84, BarLength: 16,
        [
            opening,
            verse.With((horn, Theme)),
            full.With((flute, Theme), (horn, Answer)),
            bridge.With((flute, Bridge)),
            verse.With((celesta, Theme), (strings, "(*):8 (*)")),
            bridge.With((horn, Bridge), (celesta, "r:8 15:4 12"), (drum, "(x):16 | (x):12 (x):2 (x)")),
            full.With((flute, Theme), (horn, Theme)),
        ]);
    }
}
