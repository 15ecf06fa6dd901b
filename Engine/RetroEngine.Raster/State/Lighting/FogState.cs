namespace RetroEngine.Raster;

/// <summary>Fog, which blends a surface towards a colour by its depth in front of the eye.</summary>
public readonly record struct FogState()
{
    /// <summary>No fog.</summary>
    public static FogState Off => new() { Enabled = false };

    /// <summary>Whether there is fog.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>How the fog thickens.</summary>
    public FogMode Mode { get; init; } = FogMode.Exp;

    /// <summary>The fog's colour; alpha is ignored.</summary>
    public Vector4 Color { get; init; }

    /// <summary>The thickness of exponential fog.</summary>
    public float Density { get; init; } = 1;

    /// <summary>The depth at which linear fog begins.</summary>
    public float Start { get; init; }

    /// <summary>The depth at which linear fog hides everything.</summary>
    public float End { get; init; } = 1;

    /// <summary>Whether fog is worked out at vertices and blended between them, as old hardware did.</summary>
    public bool PerVertex { get; init; }

    /// <summary>
    /// Whether a vertex behind the eye counts as that far in front, which OpenGL allows and Mesa does.
    /// </summary>
    internal bool UnsignedAtVertices { get; init; }
}
