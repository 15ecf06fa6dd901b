namespace RetroEngine.Raster;

/// <summary>What is common to all lights.</summary>
public readonly record struct LightingState()
{
    /// <summary>No lighting: vertex colours are drawn as they are.</summary>
    public static LightingState Off => new() { Enabled = false };

    /// <summary>Whether colours come from lights and the material.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>The light that comes from no source.</summary>
    public Vector4 Ambient { get; init; } = new(0.2f, 0.2f, 0.2f, 1);

    /// <summary>Whether back faces are lit with reversed normals and the back material.</summary>
    public bool TwoSided { get; init; }

    /// <summary>Whether highlights use the true direction to the eye, rather than the z axis.</summary>
    public bool LocalViewer { get; init; }

    /// <summary>Whether highlights are added after the texture, so that it does not darken them.</summary>
    public bool SeparateSpecular { get; init; }

    /// <summary>The part of the material that vertex colours stand in for.</summary>
    public ColorMaterial ColorMaterial { get; init; }

    /// <summary>The sides whose material vertex colours stand in for.</summary>
    public Faces ColorMaterialFaces { get; init; } = Faces.Both;
}
