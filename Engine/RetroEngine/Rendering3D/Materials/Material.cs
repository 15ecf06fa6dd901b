using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>How a node's mesh looks. A mesh without one is light grey.</summary>
[Component(IsModifier = true)]
public struct Material()
{
    /// <summary>
    /// Its colour, which multiplies the texture and vertex colours; an alpha below 1 makes it translucent.
    /// </summary>
    public Color Color = Color.White;

    /// <summary>The picture on it.</summary>
    public Asset<Texture>? Texture;

    /// <summary>A node with a RenderTarget, whose live picture takes the place of the texture.</summary>
    public NodePath RenderTarget;

    /// <summary>Where texture coordinates come from.</summary>
    public UvMode UvMode;

    /// <summary>How many times the texture repeats across the shape, or in each metre.</summary>
    public Vector2 UvScale = Vector2.One;

    /// <summary>How far the texture is shifted, in its own widths and heights.</summary>
    public Vector2 UvOffset;

    /// <summary>What is added to the offset each second, for water and conveyor belts.</summary>
    public Vector2 UvScroll;

    /// <summary>How texels are blended.</summary>
    public MaterialFilter Filter;

    /// <summary>What lies beyond the texture's edges.</summary>
    public TextureWrap Wrap = TextureWrap.Repeat;

    /// <summary>How light is worked out across it.</summary>
    public MaterialShading Shading;

    /// <summary>
    /// The metres between the lit vertices of large flat faces; 0 chooses by the lights that reach it.
    /// </summary>
    [Limits(0, 1e6)]
    public float Subdivide;

    /// <summary>The colour of its highlights; black has none.</summary>
    public Color Specular = Color.Black;

    /// <summary>How tight its highlights are.</summary>
    [Limits(0, 128)]
    public float Shininess = 16;

    /// <summary>The light that it gives off, which lights nothing else.</summary>
    public Color Emission = Color.Black;

    /// <summary>A picture of heights, white highest, that roughens its lighting pixel by pixel.</summary>
    public Asset<Texture>? Bump;

    /// <summary>A picture of normals, used instead of the bump picture.</summary>
    public Asset<Texture>? NormalMap;

    /// <summary>How strong the bumps are.</summary>
    [Limits(-16, 16)]
    public float BumpStrength = 1;

    /// <summary>How it mixes with what is behind it.</summary>
    public MaterialBlend Blend;

    /// <summary>The least alpha that is drawn when it is cut out.</summary>
    [Limits(0, 1)]
    public float AlphaCut = 0.5f;

    /// <summary>Whether its back is drawn too.</summary>
    public bool DoubleSided;

    /// <summary>Whether fog covers it.</summary>
    public bool Fog = true;

    /// <summary>Whether it lies in another surface, like a poster, and always shows over that surface.</summary>
    public bool Decal;

    /// <summary>Whether its faces or its edges are drawn.</summary>
    public MaterialStyle Style;

    /// <summary>The width of its edges in pixels, when they are drawn.</summary>
    [Limits(1, 16)]
    public float LineWidth = 1;

    internal readonly bool HasHighlights => Specular.R + Specular.G + Specular.B > 0;

    internal readonly bool HasBumps => Bump is not null || NormalMap is not null;
}
