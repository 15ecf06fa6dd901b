namespace RetroEngine;

/// <summary>How a path joins its points.</summary>
public enum PathCurve
{
    /// <summary>A smooth curve through every point.</summary>
    Smooth,

    /// <summary>Straight lines.</summary>
    Straight,

    /// <summary>Cubic Bezier curves: a point, two handles, a point, two handles, and so on.</summary>
    Bezier,
}
