namespace RetroEngine.Raster;

/// <summary>The smallest piece of queued work that one thread turns into bin entries.</summary>
internal unsafe struct WorkItem
{
    public WorkKind Kind;

    /// <summary>The pixel state of sprites or an image.</summary>
    public ushort State;

    /// <summary>The number of sprites, or the index of a cluster of the queue's own geometry.</summary>
    public int Number;

    public void* Data;
    public DrawCall* Draw;
}
