using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>Five uneven beats to the bar, in E Dorian: a reed in the fog, over marimba and dripping water.</summary>
internal static class MarshSong
{
    private const string Call = """
        e4:4 b4:8 a4:2 g4 a4:4 | b4:2 c#5:4 a4:2 e4:12 | e4:4 b4:8 d5:4 b4 | c#5:12 r:8 |
        d5:6 b4 g4:4 b4 | a4:6 f#4 d4:4 e4 | f#4:6 a4 f#4:4 d4 | e4:12 r:8 |
        """;

    private const string Beacon = """
        g5:6 e5 c5:4 e5 | f#5:6 a5 f#5:4 d5 | e5:4 b4:2 e5:4 f#5:2 g5:4 f#5 | e5:12 r:8 |
        e5:6 g5 b5:4 g5 | a5:6 f#5 d5:4 f#5 | e5:6 c#5 a4:4 c#5 | b4:12 r:8 |
        """;

    private const string Wisps = """
        r:20 | r:12 a5:2 b5 e6:4 | r:20 | r:8 e6:2 c#6 b5 a5 e5:4 |
        r:20 | r:12 f#5:2 a5 d6:4 | r:20 | r:8 b5:2 a5 g5 f#5 e5:4 |
        """;

    public static Song Compose()
    {
        var reed = new Part(Reed, 46, -0.15f, Voices: 2) { Echo = 6 };
        var flute = new Part(Flute, 36, 0.3f, Voices: 2) { Echo = 6 };
        var marimba = new Part(Marimba, 52, 0.35f, Voices: 2) { Lowest = "c3" };
        var fog = new Part(Glass, 19, -0.4f, Voices: 3);
        var bass = new Part(PluckedBass, 62) { Lowest = "b1" };
        var tabor = new Part(Tabor, 34, -0.2f);
        var shaker = new Part(Shaker, 11, 0.6f);
        var drip = new Part(Droplet, 14, -0.7f);

        (Part, string)[] wade = [(marimba, "1:2 (5) 8 (5) 9 (5) 10 (8) 5:4"), (bass, "1:6 1 5:4 8")];
        (Part, string)[] drums = [(tabor, "x:6 (x) x:4 (x):2 (x)"), (shaker, "r:2 (x) x r (x) x r x r x")];
        (Part, string) drips = (drip, "r:14 x:3 (x) | r:5 (x):15");
        var call = new Section("Em A Em A G D Bm Em", wade);
        var beacon = new Section("C D Em Em C D A Bm", wade).With((fog, "*:20"));
        var lost = new Section("Em F Em F", (fog, "*:20"), (bass, "1:12 5:8"), (marimba, "8:6 12 10:4 (9)"), drips);
        return new Song("marsh", Tempo: 96, BarLength: 20,
        [
            new Section("Em A", wade).With(drips),
            call.With((reed, Call), drips),
            call.With((reed, Call), (flute, Wisps), (fog, "*:20")).With(drums),
            beacon.With((flute, Beacon)).With(drums),
            lost,
            beacon.With((reed, Beacon), drips),
            call.With((flute, Call), (reed, "3:12 5:8"), drips).With(drums),
            lost.With((flute, "e5:4 b5:16 | a5:6 f5:14")),
        ]);
    }
}
