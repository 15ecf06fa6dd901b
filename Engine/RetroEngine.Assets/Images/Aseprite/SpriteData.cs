namespace RetroEngine.Assets;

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
