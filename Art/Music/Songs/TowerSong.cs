using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>The theme as a climbing march in B minor: trumpet and horn over a harpsichord like clockwork.</summary>
internal static class TowerSong
{
    private const string March = """
        b4:3 b4:1 f#5:8 e5:2 d5 | e5:6 f#5:2 c#5:8 | b4:3 b4:1 d5:4 g5:6 f#5:2 | f#5:12 r:4 |
        e5:3 e5:1 b5:8 a5:2 g5 | f#5:6 e5:2 d5:4 b4 | d5:4 e5:2 d5 c#5:4 a4 | b4:12 r:4 |
        """;

    private const string Stairs = """
        e4:6 f#4:2 g4:4 b4 | a#4:8 f#4 | g4:6 a4:2 b4:4 d5 | c#5:8 a4 |
        b4:6 c#5:2 d5:4 f#5 | e5:6 g5:2 e5:4 c5 | b4:4 e5 g5 b5 | a#5:8 f#5 |
        """;

    private const string View = """
        b5:8 d6 | a5:8 f#5 | g5:8 b5:4 g5 | f#5:16 |
        b5:8 d6:4 e6 | f#6:8 d6 | e6:8 g6:4 e6 | c#6:16 |
        """;

    public static Song Compose()
    {
        var trumpet = new Part(Trumpet, 56, 0.15f, Voices: 2) { Echo = 3 };
        var horn = new Part(Horn, 54, -0.25f, Voices: 2) { Transpose = -12, Lowest = "e4" };
        var clock = new Part(Harpsichord, 36, -0.45f, Voices: 3) { Lowest = "e3" };
        var strings = new Part(Strings, 26, 0.45f, Voices: 3) { Lowest = "b3" };
        var bass = new Part(PluckedBass, 64) { Lowest = "b1" };
        var drum = new Part(WarDrum, 60);
        var snare = new Part(Snare, 26, 0.25f);

        const string Ticking = "8:1 (5) 10 (5) 12 (5) 10 (5) 8 (5) 10 (5) 12 (5) 10 (5)";
        (Part, string)[] drums =
            [(drum, "x:8 (x):6 (x):2"), (snare, "r:4 x:3 (x):1 (x):4 x | r:4 x:3 (x):1 (x):2 (x) x (x)")];
        var march = new Section("Bm A G D Em Bm G,A Bm", (clock, Ticking), (bass, "1:4 1:2 8 1:4 5"));
        var stairs =
            new Section("Em F# G A Bm C Em F#", (clock, Ticking), (bass, "1:2 1 5 1 8 1 5 1"), (strings, "*:16"));
        var view =
            new Section("G D Em Bm G D C F#", (clock, "1:2 5 8 10 12 10 8 5"), (bass, "1:8 5"), (strings, "*:16"));
        return new Song("tower", Tempo: 120, BarLength: 16,
        [
            new Section("Bm Bm G F#", (clock, Ticking), (bass, "1:4 1 1 1"), drums[0]),
            march.With((horn, March), drums[0]),
            march.With((trumpet, March), (strings, "*:8 *")).With(drums),
            stairs.With((trumpet, Stairs), (horn, "1:8 3")).With(drums),
            march.With((trumpet, March), (horn, "3:8 5"), (strings, "*:8 *")).With(drums),
            view.With((horn, View)),
            view.With((trumpet, View), (horn, "3:16"), drums[0]),
            march.With((horn, March), (trumpet, "r:16 | r:8 8:3 8:1 12:4"), drums[1]),
            stairs.With((trumpet, Stairs), (horn, Stairs)).With(drums),
            march.With((trumpet, March), (horn, March), (strings, "*:8 *")).With(drums),
        ]);
    }
}
