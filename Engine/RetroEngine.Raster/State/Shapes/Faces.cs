namespace RetroEngine.Raster;

/// <summary>The sides of a polygon.</summary>
[Flags]
public enum Faces
{
    /// <summary>Neither side.</summary>
    None = 0,

    /// <summary>The side from which its corners run anticlockwise, unless the renderer says clockwise.</summary>
    Front = 1,

    /// <summary>The other side.</summary>
    Back = 2,

    /// <summary>Both sides.</summary>
    Both = Front | Back,
}
