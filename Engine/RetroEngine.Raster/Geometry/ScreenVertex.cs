using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// A transformed and lit vertex, in groups of four words that vectors read and write whole. A draw stores only the
/// leading groups that its state needs.
/// </summary>
internal struct ScreenVertex
{
    public const int ColorGroup = 16;
    public const int FogGroup = 32;
    public const int NormalGroup = 48;
    public const int EyeGroup = 64;
    public const int CoverageGroup = 80;

    /// <summary>
    /// Window x and y, depth from 0 to 1, and 1 / w; or the clip coordinates while it is being clipped.
    /// </summary>
    public Vector4 Position;

    public PackedColor Color;
    public Vector2 TexCoord;

    /// <summary>The depth in front of the eye, or the amount of fog when that is worked out at vertices.</summary>
    public float Fog;
    public float Q;
    public PackedColor Specular;

    public Vector4 Normal;
    public Vector4 Eye;

    /// <summary>For smooth lines and points: the place within the shape, and two numbers for its size.</summary>
    public Vector4 Coverage;

    /// <summary>Blends the attributes in the first <paramref name="stride"/> bytes, but not the position.</summary>
    [MethodImpl(Compile.Hot)]
    public void Blend(in ScreenVertex from, in ScreenVertex to, float amount, int stride)
    {
        Color = Blend(from.Color, to.Color, amount);
        TexCoord = from.TexCoord + (to.TexCoord - from.TexCoord) * amount;
        if (stride > FogGroup)
        {
            Fog = from.Fog + (to.Fog - from.Fog) * amount;
            Q = from.Q + (to.Q - from.Q) * amount;
            Specular = Blend(from.Specular, to.Specular, amount);
        }

        if (stride > NormalGroup)
        {
            Normal = from.Normal + (to.Normal - from.Normal) * amount;
            Eye = from.Eye + (to.Eye - from.Eye) * amount;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static PackedColor Blend(PackedColor from, PackedColor to, float amount) =>
        from == to ? from : PackedColor.From(PortableMath.Lerp(from.ToVector(), to.ToVector(), amount));
}
