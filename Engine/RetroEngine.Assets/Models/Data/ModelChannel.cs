namespace RetroEngine.Assets;

/// <summary>What a channel animates.</summary>
internal enum ModelProperty
{
    Translation,
    Rotation,
    Scale,
    MorphWeights,
}

/// <summary>How a channel goes from one key to the next.</summary>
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
