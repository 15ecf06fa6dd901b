namespace Mirrorkeep.Art;

/// <summary>Wick the candle, and the creatures that would put him out. All face right.</summary>
internal static class ArcadeCast
{
    public static PixelArt[] Wick()
    {
        // Awake, blinking, delighted and snuffed.
        var heads = PixelArt.Frames("""
            ....dd.... ....dd.... ....dd.... ....dd....
            .wwwwwwww. .wwwwwwww. .wwwwwwww. .wwwwwwww.
            wwwwwwwwww wwwwwwwwww wwwwwwwwww wwwwwwwwww
            wwcwccwccw wwcwccwccw wwcwccwccw wwcwccwccw
            twcckccckc twcccccccc twcckccckc twckckckck
            tccckccckc tcckkccckk tcckckckck tccckccckc
            tccRRccccR tccRRccccR tccRcEEEcR tcckckckck
            tccccbbbcc tccccbbbcc tccccceccc tcccccEccc
            eeeeeeeeee eeeeeeeeee eeeeeeeeee eeeeeeeeee
            EEeeeeeeEE EEeeeeeeEE EEeeeeeeEE EEeeeeeeEE
            .tccccccc. .tccccccc. .tccccccc. .tccccccc.
            """);

        // Standing, four steps of a run, leaping and falling.
        var legs = PixelArt.Frames("""
            ...t....t... ..tt....tt.. ....t..t.... ...tt..tt... .....tt..... ..tt....too. .oo......oo.
            ...oo...oo.. .oo.......oo ...oo..t.... ..oo....oo.. ....oot..... .oo......... ..ot....to..
            ............ ............ .......oo... ............ ......oo.... ............ ............
            """);

        // The scarf's end: hanging, two flutters, and blown upwards.
        var tails = PixelArt.Frames("""
            ... ... e.. .e.
            ... ... ee. .ee
            ..e eee .ee ..e
            .eE eE. ... ...
            .e. ... ... ...
            """);

        return
        [
            Pose(0, 0, 0), Pose(1, 0, 0), Pose(0, 1, 1), Pose(0, 2, 2, hop: 1), Pose(0, 3, 1), Pose(0, 4, 2, hop: 1),
            Pose(0, 5, 0), Pose(0, 6, 3), Pose(3, 6, 3), Pose(2, 0, 1), Pose(2, 5, 2, hop: 1),
        ];

        PixelArt Pose(int head, int leg, int tail, int hop = 0) => new PixelArt(16, 16)
            .With(legs[leg], 2, 13 - hop).With(tails[tail], 0, 8 - hop).With(heads[head], 3, 2 - hop).Outlined();
    }

    public static PixelArt[] Flame() => PixelArt.Frames("""
        ....e... ........ ...e.... ..o.....
        ...oo... ...e.... ...oo... ....e...
        ...ooe.. ..eoo... ...ooe.. ...oo...
        ..oyyo.. ..oyoo.. ..eoyo.. ..eooe..
        .eoyyoe. .eoyyoe. ..oyyoe. .eoyyoe.
        .oyywyo. .oywyyo. .oyywyo. .oyyyyo.
        .oywwyo. .oywwyo. .oywwyo. .oywwyo.
        ..ywwy.. ..ywwy.. ..ywwy.. ..ywwy..
        """);

    public static PixelArt[] Drip() => Framed("""
        ....a....... ............ ............
        ....au...... .....a...... ............
        ...aauu..... ....aau..... ............
        ...auuuu.... ...aauuuu... ............
        ..awuuuuu... ..awuuuuuu.. ............
        .awuuuuuuu.. .awukkuuukk. ............
        .auukkuuukk. aauuwkkukkwu ............
        auuuwkkukkwu auuuwwkukwwu ............
        auuuwwkukwwu uuuuuuuuuuuu ............
        uuuuuuuuuuuU uuuuuukkkuuU ...aaauuu...
        UuuuuukkkuuU UUuuuuuuuuUU .aaukkuukku.
        .UUuuuuuuUU. .UUUUUUUUUU. auuuuuuuuuuU
        ..aa....aa.. ....aaaa.... UUUUUUUUUUUU
        """);

    public static PixelArt[] Moth() => Framed("""
        .mm........mm. ....y....y.... ....y....y....
        mwwm.y..y.mwwm .....y..y..... .....y..y.....
        mwrwm.tt.mwrwm ......tt...... ......tt......
        mwwwmccccmwwwm .mmmmccccmmmm. .....cccc.....
        .mwwckcckcwwm. mwwwckcckcwwwm ...mckcckcm...
        ..mmccccccmm.. mwrwccccccwrwm ..mwccccccwm..
        ..smmtccttms.. .mmmstcctsmmm. .mwwwtcctwwwm.
        ..ss..tt..ss.. ..ss..tt..ss.. .mwrwmttmwrwm.
        ......bb...... ......bb...... .mwwm.bb.mwwm.
        .............. .............. ..mm......mm..
        """, lift: 3);

    /// <summary>Puts each frame of a drawing in a square of one tile, with an outline.</summary>
    public static PixelArt[] Framed(string drawing, int lift = 0) =>
        [.. PixelArt.Frames(drawing).Select(frame => frame.StandingIn(16, 16, lift).Outlined())];
}
