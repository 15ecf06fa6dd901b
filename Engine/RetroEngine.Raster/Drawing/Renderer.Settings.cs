using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

// A setter only notes what has changed; the next draw compiles it.
public sealed partial class Renderer
{
    /// <summary>The part of the target that -1..1 maps on to; y counts from the bottom.</summary>
    public PixelRect Viewport
    {
        get => _state.Viewport;
        set => Set(ref _state.Viewport, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>The only pixels that may change, or null for all; y counts from the bottom.</summary>
    public PixelRect? Scissor
    {
        get => _state.Scissor;
        set => Set(ref _state.Scissor, value, Changes.Pixel);
    }

    /// <summary>The depths, from 0 to 1, that the near and far planes map on to.</summary>
    public (float Near, float Far) DepthRange
    {
        get => _state.DepthRange;
        set => Set(ref _state.DepthRange, value, Changes.Vertex);
    }

    /// <summary>The depth test; off at first.</summary>
    public DepthState Depth
    {
        get => _state.Depth;
        set => Set(ref _state.Depth, value, Changes.Pixel);
    }

    /// <summary>The stencil test; off at first.</summary>
    public StencilState Stencil
    {
        get => _state.Stencil;
        set => Set(ref _state.Stencil, value, Changes.Pixel);
    }

    /// <summary>The alpha test; off at first.</summary>
    public AlphaTest AlphaTest
    {
        get => _state.AlphaTest;
        set => Set(ref _state.AlphaTest, value, Changes.Pixel);
    }

    /// <summary>How new colours mix with stored ones; off at first.</summary>
    public BlendState Blend
    {
        get => _state.Blend;
        set => Set(ref _state.Blend, value, Changes.Pixel);
    }

    /// <summary>A bitwise operation that takes the place of blending, or null.</summary>
    public LogicOperation? Logic
    {
        get => _state.Logic;
        set => Set(ref _state.Logic, value, Changes.Pixel);
    }

    /// <summary>The channels that may change.</summary>
    public ColorChannels ColorMask
    {
        get => _state.ColorMask;
        set => Set(ref _state.ColorMask, value, Changes.Pixel);
    }

    /// <summary>The colour depth of written pixels; full at first.</summary>
    public Dither Dither
    {
        get => _state.Dither;
        set => Set(ref _state.Dither, value, Changes.Pixel);
    }

    /// <summary>The fog; off at first.</summary>
    public FogState Fog
    {
        get => _state.Fog;
        set => Set(ref _state.Fog, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>The sides of polygons that are not drawn; none at first.</summary>
    public Faces Cull
    {
        get => _state.Cull;
        set => Set(ref _state.Cull, value, Changes.Vertex);
    }

    /// <summary>Whether corners run clockwise on a polygon's front, as they do in a mirror.</summary>
    public bool FrontIsClockwise
    {
        get => _state.FrontIsClockwise;
        set => Set(ref _state.FrontIsClockwise, value, Changes.Vertex);
    }

    /// <summary>How the fronts of polygons are drawn.</summary>
    public PolygonMode FrontMode
    {
        get => _state.FrontMode;
        set => Set(ref _state.FrontMode, value, Changes.Vertex);
    }

    /// <summary>How the backs of polygons are drawn.</summary>
    public PolygonMode BackMode
    {
        get => _state.BackMode;
        set => Set(ref _state.BackMode, value, Changes.Vertex);
    }

    /// <summary>The shift of polygons' depth; off at first.</summary>
    public PolygonOffset PolygonOffset
    {
        get => _state.PolygonOffset;
        set => Set(ref _state.PolygonOffset, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>A screen-door pattern for filled polygons, or null.</summary>
    public StipplePattern? PolygonStipple
    {
        get => _state.PolygonStipple;
        set => SetReference(ref _state.PolygonStipple, value, Changes.Pixel);
    }

    /// <summary>How lines are drawn.</summary>
    public LineStyle Lines
    {
        get => _state.Lines;
        set => Set(ref _state.Lines, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>How points are drawn.</summary>
    public PointStyle Points
    {
        get => _state.Points;
        set => Set(ref _state.Points, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>The size in pixels of a grid that vertices jump to, as on the PlayStation; 0 for none.</summary>
    public float VertexSnap
    {
        get => _state.VertexSnap;
        set => Set(ref _state.VertexSnap, value, Changes.Vertex);
    }

    /// <summary>How colour varies across a primitive.</summary>
    public Shading Shading
    {
        get => _state.Shading;
        set => Set(ref _state.Shading, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>What is done to transformed normals; nothing at first.</summary>
    public NormalScaling Normals
    {
        get => _state.Normals;
        set => Set(ref _state.Normals, value, Changes.Vertex);
    }

    /// <summary>What is common to all lights; off at first.</summary>
    public LightingState Lighting
    {
        get => _state.Lighting;
        set => Set(ref _state.Lighting, value, Changes.Vertex | Changes.Pixel | Changes.Lights);
    }

    /// <summary>A normal map, or null. With lighting on, it makes each pixel lit on its own.</summary>
    public BumpMap? Bump
    {
        get => _state.Bump;
        set => Set(ref _state.Bump, value, Changes.Vertex | Changes.Pixel);
    }

    /// <summary>The texture, or null.</summary>
    public Texture? Texture
    {
        get => _state.Texture;
        set
        {
            bool turnsOnOrOff = value is null || _state.Texture is null;
            SetReference(ref _state.Texture, value, turnsOnOrOff ? Changes.Vertex | Changes.Pixel : Changes.Pixel);
        }
    }

    /// <summary>How the texture is read; nearest and repeating at first.</summary>
    public Sampler Sampler
    {
        get => _state.Sampler;
        set => Set(ref _state.Sampler, value, Changes.Pixel);
    }

    /// <summary>How the texture is applied; it multiplies at first.</summary>
    public TextureEnvironment TextureEnvironment
    {
        get => _state.TextureEnvironment;
        set => Set(ref _state.TextureEnvironment, value, Changes.Pixel);
    }

    /// <summary>Where texture coordinates come from; eye planes are given in eye space.</summary>
    public TexCoordGeneration TexCoords
    {
        get => _state.TexCoords;
        set => Set(ref _state.TexCoords, value, Changes.Vertex);
    }

    /// <summary>
    /// How far, in texture widths, affine mapping may stray: 0 is true perspective, infinity no limit.
    /// </summary>
    public float AffineWarp
    {
        get => _state.AffineWarp;
        set => Set(ref _state.AffineWarp, value, Changes.Pixel);
    }

    [MethodImpl(Compile.Inline)]
    private void Set<T>(ref T setting, in T value, Changes changes)
    {
        if (!EqualityComparer<T>.Default.Equals(setting, value))
        {
            setting = value;
            _changes |= changes;
        }
    }

    [MethodImpl(Compile.Inline)]
    private void SetReference<T>(ref T? setting, T? value, Changes changes)
        where T : class
    {
        if (setting != value)
        {
            setting = value;
            _changes |= changes;
        }
    }
}
