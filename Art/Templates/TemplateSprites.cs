using static Mirrorkeep.Art.TemplateArt;

namespace Mirrorkeep.Art;

/// <summary>The 2D template's sprites and tiles, a pixel at a time.</summary>
internal static class TemplateSprites
{
    private static readonly string[] HeroBody =
    [
        "...kk......kk...",
        "..kwsk....kswk..",
        "..kwskkkkkkswk..",
        "..kwwwwwwwwwwk..",
        "..kwwwwwwwwwwk..",
        "..kwwwwkwwwkwk..",
        "..kwwwwkwwwkwk..",
        "..kswwRwwkwwRk..",
        "...krrrrrrrrk...",
        ".kkrdbbbbbbbwk..",
        "..kdBbbbbbbbk...",
        "...kBBbbbbbbk...",
    ];

    // Standing, two strides, and in the air.
    private static readonly string[][] HeroLegs =
    [
        ["....kBBkkBBk....", "....kookkook....", "....kkkkkkkk...."],
        ["...kBBkkkkBBk...", "..kookk..kkook..", "..kkkk....kkkk..", "................"],
        [".....kBBBBk.....", ".....kooook.....", "......kkkk......", "................"],
        ["...kBBkkkBBok...", "...kook..kkkk...", "...kkk..........", "................"],
    ];

    private static readonly string[] Plants =
    [
        "......hhhh......................",
        "...hhhGGGGh.....................",
        "..hGGGGgggghh...................",
        ".hGGgggggGGggh......w...........",
        ".hGgggrggggggh.....wyw......R...",
        "hggggggggggrggh.....w......RyR..",
        "hgghggggggggggh.....h...G...R...",
        "hghhhgghhggghhh..G..hG..h...h..G",
        ".hhhhhhhhhhhhh...h..h...h..Gh..h",
    ];

    public static int Hero(int x, int y)
    {
        string[] frame = [.. HeroBody, .. HeroLegs[x / 16]];
        return Standing(frame, x % 16, y);
    }

    public static int Coin(int x, int y)
    {
        float width = (x / 12) switch { 0 => 5f, 2 => 1.6f, _ => 3.6f };
        float across = ((x % 12) - 5.5f) / width;
        float down = (y - 5.5f) / 5.6f;
        float distance = (across * across) + (down * down);
        return distance switch
        {
            > 1 => Clear,
            > 0.62f => 0xa05818,
            _ when MathF.Abs(across) < 0.2f && MathF.Abs(down) < 0.5f => 0xe09020,
            _ => across + down < -0.4f ? 0xfff8c0 : 0xffd040,
        };
    }

    public static int Tiles(int x, int y) => (x / 16) switch
    {
        0 => Turf(x % 16, y),
        1 => Earth(x % 16, y),
        2 => Plank(x % 16, y),
        3 or 4 => Standing(Plants, x - 48, y),
        5 => (x % 16) + y < 2 ? Clear : Turf(x % 16, y),
        _ => 15 - (x % 16) + y < 2 ? Clear : Turf(x % 16, y),
    };

    /// <summary>A pixel of a drawing that stands on the bottom of a tile.</summary>
    private static int Standing(string[] rows, int x, int y)
    {
        int row = y - (16 - rows.Length);
        return row < 0 ? Clear : Ink(rows[row][x]);
    }

    private static int Turf(int x, int y)
    {
        int depth = 4 + (Chance(x / 2, 3) % 3);
        return (y - depth) switch
        {
            < 0 => Ink(y < 2 ? 'G' : 'g'),
            0 => Ink('h'),
            1 => 0x68402c,
            _ => Earth(x, y),
        };
    }

    private static int Plank(int x, int y) => (x, y) switch
    {
        (_, > 5) => Clear,
        (15, _) or (_, 5) or (3 or 11, 2) => 0x58342c,
        (_, 0) => 0xf0c078,
        _ => 0xc88848,
    };

    private static int Earth(int x, int y) => Chance(x / 2, y / 2) switch
    {
        < 7 => 0xb07c4c,
        < 20 => 0x7c4c34,
        _ => 0x905c3c,
    };

    private static int Ink(char letter) => letter switch
    {
        'k' => 0x282038,
        'r' => 0xe04848,
        'R' => 0xff8878,
        'd' => 0xa02c44,
        'w' => 0xfff0dc,
        's' => 0xe0b8a0,
        'b' => 0x4878e0,
        'B' => 0x3450a8,
        'o' => 0x905c3c,
        'y' => 0xffd040,
        'G' => 0xa0e058,
        'g' => 0x58b840,
        'h' => 0x2c7040,
        _ => Clear,
    };
}
