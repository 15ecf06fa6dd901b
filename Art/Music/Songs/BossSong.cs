using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>The theme at a gallop, in F minor: a saw and an organ over a bass that limps three, three, two.</summary>
internal static class BossSong
{
    private const string Duel = """
        f4:3 c5:7 bb4:2 ab4 bb4 | bb4:3 c5 g4:6 eb4:2 g4 | f4:3 ab4 db5:6 c5:2 bb4 | c5:6 e5 g5:4 |
        f5:3 c5:7 bb4:2 ab4 c5 | db5:3 bb4 gb4:6 bb4:2 db5 | f5:3 eb5 db5:2 c5 bb4 ab4 f4 | g4:6 e4 c5:4 |
        """;

    private const string Defiance = """
        db5:8 f5 | ab5:6 g5 f5:4 | gb5:8 bb5 | ab5:12 f5:4 |
        bb5:6 ab5 f5:4 | c6:6 ab5 f5:4 | gb5:4 bb5 db6 bb5 | c6:8 g5:4 e5 |
        """;

    private const string Omen = """
        f4:8 c5 | c5:8 bb4:4 ab4 | bb4:12 db5:4 | gb4:16 |
        f4:8 db5 | db5:8 c5:4 bb4 | c5:16 | e5:8 g5 |
        """;

    public static Song Compose()
    {
        var saw = new Part(SawLead, 62, 0.1f, Voices: 2) { Echo = 3 };
        var organ = new Part(Organ, 42, -0.35f, Voices: 2) { Lowest = "c4" };
        var choir = new Part(Choir, 30, 0.4f, Voices: 3) { Lowest = "ab3" };
        var bass = new Part(GrowlingBass, 64, Voices: 2) { Lowest = "bb1" };
        var kick = new Part(Kick, 64);
        var snare = new Part(Snare, 48, 0.15f);
        var hat = new Part(Hat, 16, -0.5f);

        const string Toccata = "8:1 5 3 5 8 5 10 5 8 5 3 5 12 10 8 5";
        (Part, string) limp = (bass, "1:2 (1):1 1:2 (1):1 8:2 1:2 (1):1 1:2 (1):1 5:2");
        (Part, string)[] drums =
        [
            (kick, "x:3 x x:4 x:6"),
            (hat, "x:2 (x) x (x) x (x) x (x)"),
            (snare, "r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:4 (x):2 (x) x:1 x x x"),
        ];
        var riff = new Section("Fm Fm Gb Fm Fm Fm Db C", limp, drums[0], drums[1]);
        var duel = new Section("Fm Eb Db C Fm Gb Db C", limp).With(drums);
        var defiance =
            new Section("Bbm Fm Gb Db Bbm Fm Gb C", (bass, "1:2 8 1 8 1 8 5 8"), (choir, "*:16")).With(drums);
        var omen = new Section("Fm Fm Gb Gb Db Bbm C C", (choir, "*:16"), (bass, "1:2 (1) (1) 1 (1) (1) 1 (1)"));
        return new Song("boss", Tempo: 160, BarLength: 16,
        [
            riff.With((organ, "8:2 r:1 8:2 r:1 5:2 r:8 | r:8 3:3 5 8:2"), (choir, "*:16")),
            duel.With((saw, Duel)),
            duel.With((saw, Duel), (organ, "10:3 10 12:2 r:8"), (choir, "*:16")),
            defiance.With((saw, Defiance)),
            riff.With((organ, Toccata), drums[2]),
            duel.With((organ, Duel), (choir, "*:16")),
            omen.With((organ, Omen), (kick, "x:16")),
            omen.With((saw, Omen), (organ, Toccata), (kick, "x:4 x x x"), drums[1]),
            defiance.With((saw, Defiance), (organ, "1:2 3 5 8 10 8 5 3")),
            duel.With((saw, Duel), (organ, Duel), (choir, "*:16")),
        ]);
    }
}
