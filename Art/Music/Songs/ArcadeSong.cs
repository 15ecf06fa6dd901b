using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>The theme as the cabinet's sound chip would have it, bouncing along in C major.</summary>
internal static class ArcadeSong
{
    private const string Run = """
        c5:2 r g5:4 f5:2 e5 f5 g5 | a5:2 r f5 a5 c6:4 a5 | g5:2 e5 c5 e5 g5:3 a5:1 g5:2 e5 | d5:6 e5:2 d5:4 r |
        c5:2 r a5:4 g5:2 e5 g5 a5 | c6:2 a5 f5 a5 d6:4 c6 | b5:2 g5 a5 b5 d6:3 c6:1 b5:2 d6 | c6:8 r |
        """;

    private const string Leap = """
        a5:3 a5 a5:2 g5 f5 g5 a5 | b5:3 b5 b5:2 g5:4 d5 | g5:3 g5 g5:2 e5 g5 b5 g5 | c6:6 b5:2 a5:8 |
        f5:3 a5 d6:2 c6 a5 f5 a5 | g5:3 b5 d6:2 f6:4 d6 | eb6:3 c6 ab5:2 c6:4 eb6 | f6:3 d6 bb5:2 d6:4 r |
        """;

    private const string Moonlight = """
        e5:8 a5:4 c6 | b5:8 g5 | a5:4 g5 f5 a5 | g5:12 e5:4 |
        f5:8 a5:4 d6 | c6:8 a5 | f#5:4 a5 d6 c6 | b5:4 g5:2 a5 b5:4 r |
        """;

    public static Song Compose()
    {
        var pulse = new Part(Pulse, 50, 0.1f, Voices: 2) { Echo = 3 };
        var square = new Part(Square, 36, -0.3f, Voices: 2) { Transpose = -12, Lowest = "e4" };
        var blips = new Part(Blip, 30, 0.45f, Voices: 3) { Lowest = "a3" };
        var bass = new Part(Triangle, 64) { Lowest = "e2" };
        var kick = new Part(Kick, 52);
        var snare = new Part(Snare, 34, -0.1f);
        var hat = new Part(Hat, 13, -0.5f);

        const string Sparkle = "1:1 3 5 8 10 8 5 3 1 3 5 8 10 8 5 3";
        (Part, string)[] drums =
        [
            (hat, "(x):2 x (x) x (x) x (x) x"),
            (kick, "x:8 x:2 x:6"),
            (snare, "r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:6 (x):2 x (x)"),
        ];
        var run = new Section("C F C G Am F G C", (bass, "1:2 8 5 8 1 8 5 8"), (blips, "r:2 *:4 * * *:2")).With(drums);
        var leap = new Section("F G Em Am Dm G Ab Bb", (bass, "1:3 1 8:2 1 5 8 5"), (blips, Sparkle)).With(drums);
        var moonlight = new Section("Am Em F C Dm Am D G", (bass, "1:4 5:2 8 r 8 5:4"), (blips, Sparkle), drums[0]);
        return new Song("arcade", Tempo: 150, BarLength: 16,
        [
            run.With((pulse, Run)),
            run.With((pulse, Run), (square, "3:6 5 3:4")),
            leap.With((pulse, Leap), (square, "3:16")),
            run.With((square, Run), (pulse, "r:16 | r:12 12:1 15 17:2")),
            moonlight.With((square, Moonlight)),
            moonlight.With((pulse, Moonlight), (square, "3:8 5"), drums[1]),
            leap.With((pulse, Leap), (square, Leap)),
            run.With((pulse, Run), (square, Run)),
        ]);
    }
}
