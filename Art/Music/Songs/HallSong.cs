using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>A music-box waltz in A. Its second tune is its first, reflected about C sharp.</summary>
internal static class HallSong
{
    private const string Waltz = """
        a5:4 e6:6 c#6:2 | d#6:6 e6:2 b5:4 | a5:4 c#6 f#6 | e6:12 |
        f#6:4 c#6:6 a5:2 | g#5:6 a5:2 c#6:4 | d6:4 f#5 a5 | b5:12 |
        """;

    private const string Reflection = """
        e6:4 a5:6 c#6:2 | b5:6 a5:2 d6:4 | e6:4 c#6 g#5 | a5:12 |
        g#5:4 c#6:6 e6:2 | f#6:6 e6:2 c#6:4 | b5:4 g#6 e6 | d6:12 |
        """;

    private const string Trio = """
        f#5:2 a5 d6 e6 f#6:4 | e6:4 b5 g#5 | e5:2 g#5 c#6 d#6 e6:4 | c#6:4 a5 f#5 |
        d6:6 c#6:2 b5:4 | g#5:4 b5 d6 | c#6:12 | r:12 |
        """;

    private const string Shadow = """
        f5:4 c6:6 a5:2 | b5:6 c6:2 g5:4 | e5:4 a5 c6 | b5:12 |
        a5:4 f6:6 d6:2 | e6:6 c6:2 a5:4 | b5:4 d#6 f#6 | e6:12 |
        """;

    public static Song Compose()
    {
        var celesta = new Part(Celesta, 60, -0.25f, Voices: 3) { Echo = 4 };
        var cello = new Part(Cello, 48, 0.3f, Voices: 2) { Transpose = -24, Lowest = "c#5" };
        var harp = new Part(Harp, 34, 0.4f, Voices: 3) { Lowest = "g#3" };
        var glass = new Part(Glass, 17, -0.4f, Voices: 3) { Lowest = "e4" };
        var bass = new Part(PluckedBass, 60) { Lowest = "d2" };

        (Part, string)[] dance = [(bass, "1:12"), (harp, "r:4 * (*)")];
        (Part, string)[] drift = [(bass, "1:12"), (harp, "1:2 (5) 8 (5) 10 (5)"), (glass, "*:12")];
        var waltz = new Section("A B F#m E F#m C#m D E", dance);
        var reflection = new Section("A Bm C#m F#m C#m F#m E E", dance);
        var trio = new Section("D E C#m F#m Bm E A A", drift);
        var shadow = new Section("F G Am Em Dm Am B E", drift);
        return new Song("hall", Tempo: 108, BarLength: 12,
        [
            new Section("A B A B", drift),
            waltz.With((celesta, Waltz)),
            reflection.With((celesta, Reflection), (glass, "*:12")),
            trio.With((celesta, Trio), (cello, "3:12")),
            waltz.With((cello, Waltz), (celesta, "r:6 15:2 17 19 | r:12")),
            reflection.With((cello, Reflection), (celesta, "r:6 19:2 17 15 | r:12"), (glass, "*:12")),
            shadow.With((celesta, Shadow)),
            shadow.With((cello, Shadow), (celesta, "r:4 (15) (19)")),
            waltz.With((celesta, Waltz), (cello, "3:8 5:4"), (glass, "*:12")),
            reflection.With((celesta, Reflection), (cello, "5:8 3:4")),
            trio.With((celesta, Trio), (cello, Trio)),
        ]);
    }
}
