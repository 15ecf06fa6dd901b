using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The things that Wick gathers, rides and lights, and the game's logo.</summary>
internal static class ArcadeProps
{
    public static PixelArt[] Spark() => ArcadeCast.Framed("""
        ....y.... ....y.... ....w.... ....y....
        ....y.... ....y.... ....w.... ....y....
        ...ywy... ...ywo... ....w.... ...owy...
        ..ywwyy.. ...wwy... ...yww... ...yww...
        yywwwyyoo .yywwyyo. ...ywy... .oyywwyy.
        ..yyyyo.. ...yyo... ...yyo... ...oyy...
        ...yyo... ...yyo... ....y.... ...oyy...
        ....o.... ....o.... ....o.... ....o....
        ....o.... ....o.... ....o.... ....o....
        """, lift: 3);

    public static PixelArt[] Mushroom() => ArcadeCast.Framed("""
        .............. .............. ....eeRRee....
        .............. .............. ...ewwReeee...
        .............. .............. ..eewweeewwe..
        ....eeRRee.... .............. ..eeeeeeewwe..
        ..ewwRReeeee.. .............. ..Eeeewweeee..
        .eewweeeewwee. .............. ..EEeeeeeeEE..
        eeeeeeeeewweee .............. ...EEEEEEEE...
        ewweeewweeeeeE ...eeeRRRee... .....tttt.....
        EEeeeeeeeeeeEE .ewwweeeewwee. .....cwct.....
        .EEEEEEEEEEEE. eeeeeewweeeeeE .....cwct.....
        ....tttttt.... EEEEEEEEEEEEEE .....cwct.....
        ....cwccct.... ...tttttttt... .....cwct.....
        ....cwccct.... ...cwccccct... ....ccccct....
        """);

    public static PixelArt[] Lantern()
    {
        var heads = PixelArt.Frames("""
            ....ss.... ....ss.... ....ss....
            ...sSSS... ...sSSS... ...sSSS...
            .ssSSSSSS. .ssSSSSSS. .ssSSSSSS.
            sSSSSSSSSS sSSSSSSSSS sSSSSSSSSS
            .SpnnnnnS. .SooyyooS. .SoooyooS.
            .SnpnnnnS. .SoyywyoS. .SoyyyyoS.
            .SnnnnnnS. .SoywwyoS. .SyywwyyS.
            .SnnddnnS. .SoywwyoS. .SoywwyoS.
            .SnnccnnS. .SooccooS. .SooccooS.
            ..sSSSSS.. ..sSSSSS.. ..sSSSSS..
            """);
        var post = new PixelArt(6, 20, (x, y) =>
        {
            char shade = x < 3 ? 's' : 'S';
            return y is 2 or > 16 || x is 2 or 3 ? shade : PixelArt.Clear;
        });
        return [.. heads.Select(head => post.StandingIn(16, 32).With(head, 3, 2).Outlined())];
    }

    public static PixelArt Cloud() => new PixelArt(48, 16, (x, y) =>
    {
        float edge = Enumerable.Range(0, 4).Min(puff => Oval(x - 8.5f - (puff * 10), y - 7, 7.6f, 6.6f));
        return edge switch
        {
            > 1 => PixelArt.Clear,
            > 0.8f when y > 8 => 's',
            > 0.55f when y > 6 => 'm',
            _ => 'w',
        };
    }).With(PixelArt.Frames("""
        .k..k..k..k.
        ..kk....kk..
        RR........RR
        """)[0], 18, 5).Outlined();

    /// <summary>Rings of light, to be added to what lies under them.</summary>
    public static PixelArt Glow() => new(64, 64, (x, y) => Oval(x - 31.5f, y - 31.5f) switch
    {
        < 11 => '3',
        < 20 => '2',
        < 31 => '1',
        _ => PixelArt.Clear,
    });

    /// <summary>The lighthouse's two beams, which spread from the middle.</summary>
    public static PixelArt Beams() => new(480, 64, (x, y) =>
    {
        float along = Math.Abs(x - 239.5f);
        float across = Math.Abs(y - 31.5f) / (4 + (along / 9));
        float strength = across < 0.6f ? 1 : 0.6f;
        return across > 1 ? PixelArt.Clear : PixelArt.Dither(".1233", strength - (along / 240), x, y);
    });

    public static PixelArt Lighthouse(bool isLit) => new PixelArt(48, 96, (x, y) =>
    {
        float side = Math.Abs(x - 23.5f);
        float half = 10 + ((y - 30) / 10f);
        float shade = (x - 23.5f + half) / (2 * half);
        return y switch
        {
            > 0 and < 5 when side < 1 => 'y',
            >= 5 and < 13 when side < (y - 3) * 1.4f => x < 26 ? 'e' : 'E',
            >= 13 and < 26 when side is > 8 and < 10 => 'S',
            >= 13 and < 26 when side < 8 && isLit => PixelArt.Dither("wwyo", Oval(side, y - 19) / 10, x, y),
            >= 13 and < 26 when side < 8 => (x + y) % 9 < 2 ? 'p' : 'n',
            22 when side < 15 => 's',
            > 22 and < 26 when side < 15 && x % 3 == 0 => 'S',
            >= 26 and < 30 when side < 41 - y => y == 26 ? 'm' : 'S',
            > 77 when Oval(side, Math.Min(0, y - 84)) < 5.5f => isLit ? 'y' : 'k',
            > 75 when Oval(side, Math.Min(0, y - 84)) < 7.5f => (x + y) % 4 == 0 ? 'S' : 's',
            > 37 and < 44 or > 58 and < 65 when side < 2 => isLit ? 'y' : 'n',
            >= 30 when side < half =>
                PixelArt.Dither((y + (x / 4)) / 13 % 2 == 0 ? "cwwcctb" : "eReeeEd", shade, x, y),
            _ => PixelArt.Clear,
        };
    }).Outlined();

    /// <summary>The name in letters of dripping wax. A scene puts a flame on the I.</summary>
    public static PixelArt Logo()
    {
        var letters = PixelArt.Frames("""
            ww....ww.ww..wwww..ww..ww
            ww....ww.ww.wwwwww.ww.www
            ww.ww.ww.ww.ww.....wwwww.
            ww.ww.ww.ww.ww.....wwww..
            wwwwwwww.ww.ww.....wwwww.
            wwwwwwww.ww.wwwwww.ww.www
            .ww..ww..ww..wwww..ww..ww
            """)[0];
        return new PixelArt(108, 38, (x, y) =>
        {
            if (!IsInside(x, y))
            {
                return IsInside(x, y - 3) ? 'E' : PixelArt.Clear;
            }

            int wax = 8 + (int)(Noise.Hash(x / 2, 0, 5) * Noise.Hash(x / 4, 0, 6) * 14);
            return (y - wax) switch
            {
                < 0 => 'w',
                0 => 't',
                _ => PixelArt.Dither("yyooe", (y - 8) / 28f, x, y),
            };
        }).Outlined();

        // Counting the blocks around a pixel rounds the letters' corners.
        bool IsInside(int x, int y) => Enumerable.Range(0, 25).Count(i =>
            letters[((x + (i % 5) + 2) / 4) - 2, ((y + (i / 5) + 2) / 4) - 2] != PixelArt.Clear) > 12;
    }
}
