namespace RetroEngine;

/// <summary>The keys of a <see cref="Track"/>.</summary>
/// <param name="Times">Their times, rising; at least one.</param>
/// <param name="Values">The value at each.</param>
internal sealed record Keyframes(float[] Times, Vector4[] Values)
{
    public Ease Ease { get; init; }

    /// <summary>For a cubic spline, the slopes into and out of each key, in turn.</summary>
    public Vector4[]? Slopes { get; init; }
}
