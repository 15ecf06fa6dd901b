using static Mirrorkeep.Art.Orchestra;

namespace Mirrorkeep.Art;

/// <summary>A dirge in C minor with a flattened second: choir, organ, a bell and a heartbeat.</summary>
internal static class CryptSong
{
    private const string Dirge = """
        c5:4 g5:8 f5:2 eb5 | f5:6 ab5:2 db5:8 | c5:12 r:4 | db5:4 f5 bb4:8 |
        c5:4 eb5:8 db5:2 c5 | ab4:8 c5 | db5:6 c5:2 ab4:8 | b4:12 r:4 |
        """;

    private const string Lament = """
        ab5:8 g5:4 f5 | eb5:8 g4 | f5:8 ab5:4 f5 | eb5:12 r:4 |
        c5:4 f5 ab5:8 | gb5:8 eb5 | f5:6 eb5:2 db5:8 | d5:8 b4:4 g4 |
        """;

    public static Song Compose()
    {
        var ghost =
            new Part(Flute with { Name = "ghost", Attack = 0.2f, Vibrato = 0.3f }, 36, 0.2f, Voices: 2) { Echo = 3 };
        var organ = new Part(Organ, 50, -0.2f, Voices: 2) { Transpose = -12 };
        var bell = new Part(Bell, 54, -0.35f, Voices: 2) { Echo = 3 };
        var choir = new Part(Choir, 30, 0.3f, Voices: 3) { Lowest = "f3" };
        var bass = new Part(BowedBass, 36) { Lowest = "bb1" };
        var heart = new Part(Heartbeat, 60, Voices: 2);
        var drip = new Part(Droplet, 9, 0.7f) { Echo = 2 };

        (Part, string) pulse = (heart, "x:1 (x):7 x:1 (x):7");
        (Part, string) drips = (drip, "r:11 x:5 | r:16 | r:3 (x):10 x:3 | r:16");
        var dirge = new Section("Cm Db Cm Bbm Ab Fm Db G", (bass, "1:16"), drips);
        var lament = new Section("Fm Cm Db Ab Fm Ebm Db G", (bass, "1:16"), (choir, "*:16"));
        var vault = new Section("Cm Db Cm G", (bass, "1:16"), (choir, "(*):16"), (bell, "1:16"), pulse, drips);
        return new Song("crypt", Tempo: 62, BarLength: 16,
        [
            vault,
            dirge.With((bell, Dirge), (choir, "*:16")),
            lament.With((ghost, Lament), pulse),
            dirge.With((organ, Dirge), (bell, "1:16 | r:16"), (choir, "(*):16"), pulse),
            lament.With((organ, Lament), (bell, "r:4 (8) (5) (3)")),
            dirge.With((ghost, Dirge), (choir, "*:16")),
        ]);
    }
}
