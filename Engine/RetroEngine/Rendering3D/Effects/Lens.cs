using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Blurs a Camera3D's picture as a real one's is, by drawing it several times into the accumulation buffer.
/// </summary>
[Component(IsModifier = true)]
public struct Lens()
{
    private const int MaxSamples = 32;

    // Steps by the golden ratio spread any number of samples evenly.
    private const float GoldenAngle = 137.50776f;
    private const float GoldenFraction = 0.618034f;
    private const float FirstRow = 0.3f;

    /// <summary>How many times each frame is drawn.</summary>
    [Limits(1, MaxSamples)]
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

    internal readonly int ExtraSamples => Math.Clamp(Samples, 1, MaxSamples) - 1;

    /// <summary>The matrices of a sample: shifted within the pixel, and seen from another point of the lens.</summary>
    internal readonly (Matrix4x4 View, Matrix4x4 Projection) Jitter(in View3D camera, int sample, int samples)
    {
        // Each sample has a row and a column of the pixel to itself, where the count allows.
        float across = (sample + 0.5f) / samples;
        float down = (MathF.Floor(((sample * GoldenFraction) + FirstRow) % 1 * samples) + 0.5f) / samples;
        var shift = Antialias ? (new Vector2(across, down) - new Vector2(0.5f)) * 2 / camera.Area.Size : Vector2.Zero;
        var (sin, cos) = PortableMath.SinCosDegrees(sample * GoldenAngle);
        var offset = new Vector2(cos, sin) * Aperture * MathF.Sqrt(across);

        // The eye steps aside, and a shear brings the plane of focus back to where it was.
        var view = PortableMath.Multiply(camera.View, Matrix4x4.CreateTranslation(new Vector3(-offset, 0)));
        var slope = Aperture == 0 ? Vector2.Zero : -offset / FocusDistance;
        var shear = Matrix4x4.Identity with { Z = new Vector4(slope, 1, 0) };
        var focused = PortableMath.Multiply(shear, camera.Projection);
        return (view, PortableMath.Multiply(focused, Matrix4x4.CreateTranslation(new Vector3(shift, 0))));
    }
}
