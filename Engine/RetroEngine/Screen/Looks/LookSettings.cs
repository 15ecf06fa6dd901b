namespace RetroEngine;

/// <summary>The knobs of a look. The defaults change nothing.</summary>
public sealed record LookSettings
{
    internal static LookSettings Clean { get; } = new();

    /// <summary>How the texels of 3D surfaces are blended, where their material does not say.</summary>
    public MaterialFilter Filter { get; init; } = MaterialFilter.Nearest;

    /// <summary>Whether far surfaces use smaller copies of their textures, instead of shimmering.</summary>
    public bool Mipmaps { get; init; } = true;

    /// <summary>How far textures may swim, in texture widths; 0 is true perspective.</summary>
    public float Affine { get; init; }

    /// <summary>The size in pixels of the grid that vertices jump to; 0 is none.</summary>
    public float VertexSnap { get; init; }

    /// <summary>Whether fog is worked out at vertices instead of at pixels.</summary>
    public bool VertexFog { get; init; }

    /// <summary>How much the 3D picture is blurred, from 0 to 1.</summary>
    public float SoftEdges { get; init; }

    /// <summary>The bits kept of red, green and blue, from 1 to 8.</summary>
    public int ColorBits { get; init; } = 8;

    /// <summary>The only colours on the screen, or null for all.</summary>
    public Palette? Palette { get; init; }

    /// <summary>
    /// Whether the palette is a ramp of shades that is chosen from by brightness, and not by nearest colour.
    /// </summary>
    public bool Shades { get; init; }

    /// <summary>How strongly an ordered pattern hides the steps of fewer colours, from 0 to 1.</summary>
    public float Dither { get; init; }

    /// <summary>How much every other row is darkened, from 0 to 1.</summary>
    public float Scanlines { get; init; }
}
