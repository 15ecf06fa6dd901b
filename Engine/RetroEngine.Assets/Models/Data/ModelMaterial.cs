namespace RetroEngine.Assets;

/// <summary>What a material's alpha means.</summary>
internal enum ModelAlpha
{
    Opaque,
    Cutout,
    Blend,
}

/// <summary>A material in fixed-function terms.</summary>
internal sealed record ModelMaterial(string Name)
{
    public const float MaxShininess = 128;

    public Vector4 Color { get; init; } = Vector4.One;

    public Vector3 Emission { get; init; }

    public Vector3 Specular { get; init; }

    /// <summary>The specular exponent.</summary>
    public float Shininess { get; init; }

    public ModelTexture? Texture { get; init; }

    public ModelTexture? NormalTexture { get; init; }

    public ModelAlpha Alpha { get; init; }

    public float AlphaCutoff { get; init; } = 0.5f;

    public bool DoubleSided { get; init; }

    public bool Unlit { get; init; }
}
