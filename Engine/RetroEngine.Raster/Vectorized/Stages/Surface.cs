using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>A vector's worth of points on a surface, as lighting reads them and with what it makes of them.</summary>
internal struct Surface
{
    public Triple Normal;

    /// <summary>The position in eye space.</summary>
    public Triple Eye;

    /// <summary>The vertex colour going in, and the lit colour coming out.</summary>
    public Triple Color;
    public Floats Alpha;

    /// <summary>The highlights, when they are kept apart from the colour.</summary>
    public Triple Specular;

    /// <summary>The sums over all lights, before the material is applied.</summary>
    public Triple Ambient;
    public Triple Diffuse;

    public Group TexCoord;
}
