using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>How a surface answers light.</summary>
public readonly record struct SurfaceMaterial()
{
    /// <summary>The share of ambient light that it reflects.</summary>
    public Vector4 Ambient { get; init; } = new(0.2f, 0.2f, 0.2f, 1);

    /// <summary>The share of direct light that it scatters; its alpha is the surface's.</summary>
    public Vector4 Diffuse { get; init; } = new(0.8f, 0.8f, 0.8f, 1);

    /// <summary>The colour of its highlights.</summary>
    public Vector4 Specular { get; init; } = new(0, 0, 0, 1);

    /// <summary>The light that it gives off.</summary>
    public Vector4 Emission { get; init; } = new(0, 0, 0, 1);

    /// <summary>How tight its highlights are, from 0 to 128.</summary>
    public float Shininess { get; init; }

    [MethodImpl(Compile.Inline)]
    internal SurfaceMaterial With(ColorMaterial part, Vector4 color) => this with
    {
        Ambient = part is ColorMaterial.Ambient or ColorMaterial.AmbientAndDiffuse ? color : Ambient,
        Diffuse = part is ColorMaterial.Diffuse or ColorMaterial.AmbientAndDiffuse ? color : Diffuse,
        Specular = part == ColorMaterial.Specular ? color : Specular,
        Emission = part == ColorMaterial.Emission ? color : Emission,
    };
}
