namespace RetroEngine.Assets;

/// <summary>glTF's colours are linear light, and the renderer works in the sRGB of its textures.</summary>
internal static class Srgb
{
    /// <summary>Up to here the curve is a straight line.</summary>
    private const float Knee = 0.0031308f;

    public static Vector4 FromLinear(Vector4 color) => new(Encode(color.X), Encode(color.Y), Encode(color.Z), color.W);

    private static float Encode(float linear) => linear switch
    {
        >= 1 => 1,
        > Knee => Curve(linear),
        > 0 => linear * 12.92f,
        _ => 0,
    };

    /// <summary>Math.Pow differs between platforms. The power 1/2.4 is r * r^(1/4), where r is the cube root.</summary>
    private static float Curve(float linear)
    {
        const int NewtonSteps = 6;
        double root = Math.Sqrt(Math.Sqrt(linear));
        for (int step = 0; step < NewtonSteps; step++)
        {
            root = ((2 * root) + (linear / (root * root))) / 3;
        }

        return (float)((1.055 * root * Math.Sqrt(Math.Sqrt(root))) - 0.055);
    }
}
