namespace RetroEngine;

/// <summary>Something that shapes are drawn on, a run of pixels at a time.</summary>
internal interface IPixelRows
{
    Vector2I Size { get; }

    /// <summary>
    /// Fills a row from one column up to, but not including, another. The run is inside and not empty.
    /// </summary>
    void Fill(int y, int start, int end);
}
