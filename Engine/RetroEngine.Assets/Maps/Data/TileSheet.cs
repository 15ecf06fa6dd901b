namespace RetroEngine.Assets;

/// <summary>How an image is cut into tiles: a margin at its top and left, and spacing between them.</summary>
internal readonly record struct TileSheet(int TileWidth, int TileHeight, int Margin, int Spacing)
{
    private int Border => Math.Clamp(Margin, 0, ContentLimits.ImageSide);

    private int Gap => Math.Clamp(Spacing, 0, ContentLimits.ImageSide);

    public int ColumnsIn(int width) => Fit(width, TileWidth);

    public long CountIn(int width, int height) => (long)ColumnsIn(width) * Fit(height, TileHeight);

    public System.Drawing.Rectangle SourceOf(int index, int width)
    {
        (int row, int column) = Math.DivRem(index, Math.Max(ColumnsIn(width), 1));
        return new(Border + (column * (TileWidth + Gap)), Border + (row * (TileHeight + Gap)), TileWidth, TileHeight);
    }

    private int Fit(int length, int tile) => (int)Math.Max(((long)length - Border + Gap) / (tile + Gap), 0);
}
