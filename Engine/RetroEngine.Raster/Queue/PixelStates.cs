namespace RetroEngine.Raster;

/// <summary>The pixel state of each thing that a draw may paint, as an index into the queue's states.</summary>
internal struct PixelStates
{
    public ushort Front;
    public ushort Back;
    public ushort Lines;
    public ushort Points;
}
