namespace RetroEngine.Assets;

internal enum ModelAlpha
{
    Opaque,
    Cutout,
    Blend,
}

internal enum ModelWrap
{
    Repeat,
    Clamp,
    Mirror,
}

/// <summary>
/// One of the model's images, and how it is sampled; <c>Nearest</c> is null when the file does not say.
/// </summary>
internal sealed record ModelTexture(
    int Image, ModelWrap WrapU = default, ModelWrap WrapV = default, bool? Nearest = null);

/// <summary>A material in fixed-function terms.</summary>
internal sealed record ModelMaterial(string Name)
{
    public Vector4 Color { get; init; } = Vector4.One;

    public Vector3 Emission { get; init; }

    public Vector3 Specular { get; init; }

    /// <summary>The specular exponent, from 0 to 128.</summary>
    public float Shininess { get; init; }

    public ModelTexture? Texture { get; init; }

    public ModelTexture? NormalTexture { get; init; }

    public ModelAlpha Alpha { get; init; }

    public float AlphaCutoff { get; init; } = 0.5f;

    public bool DoubleSided { get; init; }

    public bool Unlit { get; init; }
}
