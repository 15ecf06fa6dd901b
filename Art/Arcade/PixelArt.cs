namespace Mirrorkeep.Art;

/// <summary>A picture in the arcade's palette, in which a pixel is a letter and <c>.</c> is clear.</summary>
internal sealed class PixelArt
{
    public const char Clear = '.';

    private readonly char[] _pixels;

    public PixelArt(int width, int height, Func<int, int, char>? paint = null)
    {
        Width = width;
        Height = height;
        _pixels = new char[width * height];
        for (int i = 0; i < _pixels.Length; i++)
        {
            _pixels[i] = paint?.Invoke(i % width, i / width) ?? Clear;
        }
    }

    public int Width { get; }

    public int Height { get; }

    public char this[int x, int y] => x >= 0 && x < Width && y >= 0 && y < Height ? _pixels[(y * Width) + x] : Clear;

    /// <summary>Reads frames that are drawn side by side, with a space between them.</summary>
    public static PixelArt[] Frames(string drawing)
    {
        string[][] rows = [.. drawing.ReplaceLineEndings("\n").Split('\n').Select(row => row.Split(' '))];
        return [.. rows[0].Select((top, frame) => new PixelArt(top.Length, rows.Length, (x, y) => rows[y][frame][x]))];
    }

    /// <summary>Lays frames of one size out in rows.</summary>
    public static PixelArt Sheet(IReadOnlyList<PixelArt> frames, int? columns = null)
    {
        var (width, height) = (frames[0].Width, frames[0].Height);
        int across = columns ?? frames.Count;
        int down = (frames.Count + across - 1) / across;
        return new PixelArt(width * across, height * down, (x, y) =>
            frames.ElementAtOrDefault((y / height * across) + (x / width))?[x % width, y % height] ?? Clear);
    }

    /// <summary>The shade at a place along a ramp of letters, with an ordered dither between neighbours.</summary>
    public static char Dither(string ramp, float place, int x, int y)
    {
        ReadOnlySpan<int> order = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
        float threshold = (order[(y % 4 * 4) + (x % 4)] + 0.5f) / 16;
        return ramp[Math.Clamp((int)((place * (ramp.Length - 1)) + threshold), 0, ramp.Length - 1)];
    }

    /// <summary>The picture with another laid over it.</summary>
    public PixelArt With(PixelArt over, int left, int top) => new(Width, Height, (x, y) =>
    {
        char pixel = over[x - left, y - top];
        return pixel == Clear ? this[x, y] : pixel;
    });

    /// <summary>The picture standing in the middle of a larger frame.</summary>
    public PixelArt StandingIn(int width, int height, int lift = 0) =>
        new PixelArt(width, height).With(this, (width - Width) / 2, height - Height - lift);

    public PixelArt Outlined() => new(Width, Height, (x, y) =>
    {
        ReadOnlySpan<char> neighbors = [this[x - 1, y], this[x + 1, y], this[x, y - 1], this[x, y + 1]];
        return this[x, y] == Clear && neighbors.ContainsAnyExcept(Clear) ? 'k' : this[x, y];
    });

    public void Save(ArtFiles files, string name)
    {
        byte[] rgba = [.. _pixels.Select(ColorOf).SelectMany(color =>
            new[] { (byte)(color >> 24), (byte)(color >> 16), (byte)(color >> 8), (byte)color })];
        files.AddPng($"Mirrorkeep/arcade/pictures/{name}.png", Width, Height, rgba);
    }

    private static uint ColorOf(char letter) => letter switch
    {
        Clear => 0,
        'k' => 0x1a1330ff, // ink
        'n' => 0x2b2150ff, // night
        'N' => 0x392a62ff,
        'p' => 0x4d3576ff, // plum
        'P' => 0x634088ff,
        'v' => 0x805096ff, // violet
        'V' => 0xa55c96ff,
        'r' => 0xd6708eff, // rose
        'R' => 0xf59a88ff,
        'e' => 0xe0434fff, // red
        'E' => 0x9c2a4eff,
        'o' => 0xf98a3cff, // orange
        'y' => 0xffd24dff, // yellow
        'w' => 0xfffbeaff, // white
        'c' => 0xf7e0b5ff, // cream
        't' => 0xd1a37fff, // tan
        'b' => 0x96594aff, // brown
        'B' => 0x70424aff,
        'd' => 0x502f44ff, // dark earth
        'D' => 0x3a233cff,
        'l' => 0xb4e670ff, // lime
        'g' => 0x58b368ff, // green
        'G' => 0x2b7a62ff,
        'h' => 0x1f4d55ff,
        'a' => 0x9cecf5ff, // aqua
        'u' => 0x45a0e6ff, // blue
        'U' => 0x2c5cb0ff,
        'm' => 0xc3bfdcff, // mist
        's' => 0x8d89adff, // stone
        'S' => 0x5f5986ff,
        '1' => 0xffffff14, // three strengths of light
        '2' => 0xffffff28,
        '3' => 0xffffff44,
        _ => throw new ArgumentException($"'{letter}' is not in the arcade's palette", nameof(letter)),
    };
}
