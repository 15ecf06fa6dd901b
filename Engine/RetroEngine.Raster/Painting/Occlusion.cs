namespace RetroEngine.Raster;

/// <summary>
/// For each narrow column of a band, a depth that nothing stored there is beyond. Most depth tests only bring depths
/// nearer, so old limits stay true; they are measured only after enough hidden blocks have been tested to repay it.
/// </summary>
internal unsafe struct Occlusion
{
    public const int ColumnShift = 3;
    public const int ColumnWidth = 1 << ColumnShift;

    public fixed float Limits[Framebuffer.MaxSize / ColumnWidth + 2 * Pinned.Slack];

    /// <summary>The pixels, in whole blocks, that have been hidden since the limits were last measured.</summary>
    public int HiddenPixels;

    public bool IsKnown;

    public void Forget()
    {
        IsKnown = false;
        HiddenPixels = 0;
    }
}
