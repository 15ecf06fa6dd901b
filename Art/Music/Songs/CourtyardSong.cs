using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>A sunny jig in G, with a flattened seventh: recorder, lute and tabor.</summary>
internal static class CourtyardSong
{
    private const string Jig = """
        g4:4 d5:2 d5 c5 b4 | c5:4 d5:2 a4:6 | g4:2 c5 e5 g5:4 e5:2 | d5:10 r:2 |
        g4:4 d5:2 d5 c5 b4 | c5:2 d5 e5 f5:4 c5:2 | e5:2 d5 c5 a4 b4 a4 | g4:10 r:2 |
        """;

    private const string JigAdorned = """
        g4:2 b4 d5 g5 d5 b4 | c5:2 f5 c5 a4:4 f4:2 | g4:2 c5 e5 g5 a5 g5 | d5:4 b4:2 d5:4 r:2 |
        g5:4 d5:2 d5 c5 b4 | a4:2 c5 f5 a5:4 f5:2 | g5:2 e5 c5 d5 e5 f#5 | g5:10 r:2 |
        """;

    private const string Turn = """
        b4:2 e5 f#5 g5:4 f#5:2 | e5:4 c5:2 e5:6 | d5:2 b4 d5 g5:4 b5:2 | a5:6 f#5:4 d5:2 |
        g5:2 f#5 e5 b5:4 g5:2 | a5:2 g5 e5 c5:4 e5:2 | a5:4 g5:2 e5 d5 c5 | d5:6 f#5:2 e5 d5 |
        """;

    private const string Air = """
        e5:6 g5 | f#5:6 a5:4 f#5:2 | d5:6 f#5 | e5:8 f#5:2 g5 |
        a5:6 e5 | f#5:4 e5:2 d5:6 | c5:4 f5:2 a5:6 | a5:4 g5:2 f#5:6 |
        """;

    public static Song Compose()
    {
        var recorder = new Part(Recorder, 42, 0.1f, Voices: 2) { Echo = 4 };
        var harp = new Part(Harp, 62, -0.2f, Voices: 2);
        var cello = new Part(Cello, 42, 0.4f, Voices: 2) { Transpose = -12, Lowest = "d4" };
        var lute = new Part(Lute, 38, -0.45f, Voices: 3) { Lowest = "e3" };
        var bass = new Part(PluckedBass, 64) { Lowest = "c2" };
        var tabor = new Part(Tabor, 44, 0.15f);
        var shaker = new Part(Shaker, 14, 0.6f);

        const string Strum = "r:2 (*) * r (*) *";
        const string Pick = "1:2 5 8 10 (8) (5)";
        (Part, string)[] drums = [(tabor, "x:4 (x):2 x:6 | x:4 (x):2 x (x) (x)"), (shaker, "x:2 (x) (x) x (x) (x)")];
        var jig = new Section("G F C G G F C,D G", (lute, Strum), (bass, "1:6 5"));
        var turn = new Section("Em C G D Em C Am D", (lute, Pick), (bass, "1:4 1:2 5:6"));
        var air = new Section("C D Bm Em Am D F D", (lute, Pick), (bass, "1:12"));
        return new Song("courtyard", Tempo: 138, BarLength: 12,
        [
            new Section("G F C G", (lute, Pick), (bass, "1:6 5")),
            jig.With((recorder, Jig)),
            jig.With((recorder, JigAdorned)).With(drums),
            turn.With((recorder, Turn), (cello, "3:12")).With(drums),
            jig.With((recorder, Jig), (cello, "3:6 5")).With(drums),
            air.With((cello, Air)),
            air.With((recorder, Air), (cello, "3:6 1"), drums[1]),
            jig.With((harp, Jig), drums[0]),
            turn.With((harp, Turn), (cello, "5:6 3")),
            turn.With((recorder, Turn), (harp, "r:6 12:2 10 8")).With(drums),
            jig.With((recorder, JigAdorned), (cello, Jig)).With(drums),
            air.With((harp, Air), (cello, "1:12")),
            jig.With((recorder, Jig), (harp, JigAdorned)).With(drums),
        ]);
    }
}
