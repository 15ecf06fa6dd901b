namespace RetroEngine.Editor;

using Avalonia.Input;

/// <summary>The tool, the snapping and the aids that all viewports share.</summary>
internal sealed class ViewSettings : Observable
{
    // A scale of zero could never be dragged larger again.
    private const float MinScale = 0.01f;

    public GizmoTool Tool { get; set => Set(ref field, value); }

    public bool IsLocal { get; set => Set(ref field, value); }

    public bool Snaps { get; set => Set(ref field, value); }

    public bool ShowsGrid { get; set => Set(ref field, value); } = true;

    public bool ShowsMarkers { get; set => Set(ref field, value); } = true;

    public bool ShowsFog { get; set => Set(ref field, value); } = true;

    public float MeterStep { get; set => Set(ref field, value); } = 0.5f;

    public float PixelStep { get; set => Set(ref field, value); } = 8;

    public float DegreeStep { get; set => Set(ref field, value); } = 15;

    public float ScaleStep { get; set => Set(ref field, value); } = 0.1f;

    /// <summary>A number on the nearest step, if snapping is on. Holding Ctrl turns it on or off.</summary>
    public float Snap(float number, float step, KeyModifiers held = default) =>
        Snaps != held.HasCommand() ? MathF.Round(number / step) * step : number;

    public float SnapDegrees(float degrees, KeyModifiers held) => Snap(MathF.Round(degrees, 1), DegreeStep, held);

    public float SnapScale(float factor, KeyModifiers held)
    {
        float snapped = Snap(MathF.Round(factor, 2), ScaleStep, held);
        return snapped == 0 ? MinScale : snapped;
    }

    /// <summary>How far to move along an axis. On the world's it is the place that snaps; else the distance.</summary>
    /// <param name="from">Where on the axis the move began.</param>
    /// <param name="moved">How far along it the pointer has gone.</param>
    /// <param name="step">The step to snap to.</param>
    /// <param name="decimals">What is kept without snapping.</param>
    /// <param name="held">The keys that are held.</param>
    public float SnapShift(float from, float moved, float step, int decimals, KeyModifiers held)
    {
        float origin = IsLocal ? 0 : from;
        return Snap(MathF.Round(origin + moved, decimals), step, held) - origin;
    }
}
