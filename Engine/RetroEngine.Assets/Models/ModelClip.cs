namespace RetroEngine.Assets;

internal enum ModelProperty
{
    Translation,
    Rotation,
    Scale,
    MorphWeights,
}

internal enum ModelInterpolation
{
    Linear,
    Step,
    CubicSpline,
}

/// <summary>
/// The keys of one property of one node, at times in seconds that never decrease. A key is <c>Width</c> values (a
/// rotation is x, y, z, w); a cubic spline's key is three such runs: the in-tangent, the value and the out-tangent.
/// </summary>
internal sealed record ModelChannel(
    int Node, ModelProperty Property, ModelInterpolation Interpolation, int Width, float[] Times, float[] Values);

/// <summary>A named animation.</summary>
internal sealed record ModelClip(string Name, List<ModelChannel> Channels)
{
    public float Seconds => Channels.Count == 0 ? 0 : Channels.Max(channel => channel.Times[^1]);
}
