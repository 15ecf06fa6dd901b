namespace RetroEngine;

/// <summary>
/// Blurs a Camera3D's picture as a real one's is, by drawing it several times into the accumulation buffer.
/// </summary>
[Component(IsModifier = true)]
public struct Lens()
{
    /// <summary>How many times each frame is drawn.</summary>
    [Limits(1, 32)]
    public int Samples = 4;

    /// <summary>Whether edges are smoothed.</summary>
    public bool Antialias = true;

    /// <summary>The radius of the lens in metres; above 0, what is out of focus blurs.</summary>
    [Limits(0, 10)]
    public float Aperture;

    /// <summary>The depth that is in focus.</summary>
    [Limits(0.01, 1e6)]
    public float FocusDistance = 5;

    /// <summary>The ticks for which the shutter is open; above 0, what moves blurs.</summary>
    [Limits(0, 8)]
    public float MotionBlur;
}
