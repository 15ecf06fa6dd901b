namespace RetroEngine.Raster;

/// <summary>How a polygon is drawn.</summary>
public enum PolygonMode
{
    /// <summary>Its whole area.</summary>
    Fill,

    /// <summary>Its outline.</summary>
    Line,

    /// <summary>Its corners.</summary>
    Point,
}
