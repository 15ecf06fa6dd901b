namespace RetroEngine.Assets;

internal enum SpriteDirection
{
    Forward,
    Reverse,
    PingPong,
    PingPongReverse,
}

/// <summary>A named run of frames, both ends included; it repeats for ever when <c>Repeats</c> is 0.</summary>
internal sealed record SpriteTag(string Name, int From, int To, SpriteDirection Direction, int Repeats);

/// <summary>A named rectangle as it is on its first frame; <c>Center</c> is a nine-patch's middle, within it.</summary>
internal sealed record SpriteSlice(
    string Name, System.Drawing.Rectangle Bounds, System.Drawing.Rectangle? Center, Vector2? Pivot);

/// <summary>An animated sprite, whose frames lie in rows on one sheet, left to right and then down.</summary>
internal sealed record SpriteData(int Width, int Height, Image Sheet, float[] FrameSeconds)
{
    public int Frames => FrameSeconds.Length;

    public int Columns => Sheet.Width / Width;

    public int Rows => Sheet.Height / Height;

    public List<SpriteTag> Tags { get; init; } = [];

    public List<SpriteSlice> Slices { get; init; } = [];

    /// <summary>The names of all layers and groups, lowest first.</summary>
    public List<string> Layers { get; init; } = [];
}
