using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Multiplying that fades away with alpha: what is behind is scaled by <c>colour * alpha + (1 - alpha)</c>. The
/// pipeline can do that only for colours and texels that are multiplied by their alpha beforehand.
/// </summary>
internal static class FadingMultiply
{
    public static BlendState Blend => new(BlendFactor.DestinationColor, BlendFactor.OneMinusSourceAlpha);

    public static Vector4 Premultiply(Vector4 color)
    {
        color = Vector4.Clamp(color, Vector4.Zero, Vector4.One);
        return new Vector4(color.AsVector3() * color.W, color.W);
    }

    /// <summary>The same for a colour at a depth in fog, which has to fade its alpha as well.</summary>
    public static Vector4 Premultiply(Vector4 color, in FogState fog, float depth) =>
        Premultiply(color with { W = color.W * Visibility(fog, depth) });

    private static float Visibility(in FogState fog, float depth)
    {
        if (!fog.Enabled)
        {
            return 1;
        }

        float thickness = fog.Density * depth;
        float visibility = fog.Mode switch
        {
            FogMode.Linear => (fog.End - depth) / (fog.End - fog.Start),
            FogMode.Exp => PortableMath.Exp(-thickness),
            _ => PortableMath.Exp(-thickness * thickness),
        };
        return Math.Clamp(visibility, 0, 1);
    }
}
