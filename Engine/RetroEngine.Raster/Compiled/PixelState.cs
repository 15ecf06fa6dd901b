using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The settings that the pixel stages read, compiled once for all the primitives that share them.</summary>
internal unsafe struct PixelState
{
    /// <summary>The depth steps in one unit of polygon offset: enough to outweigh rounding on both sides.</summary>
    public const float OffsetUnit = 2;

    /// <summary>The pixels that may change; the right column and the top row are just outside.</summary>
    public int Left;
    public int Bottom;
    public int Right;
    public int Top;

    public RangeTest Depth;
    public RangeTest StencilTest;
    public RangeTest Alpha;
    public StencilState Stencil;
    public int AlphaReference;
    public float OffsetFactor;
    public float OffsetUnits;
    public bool TestsDepth;
    public bool WritesDepth;
    public bool TestsAlpha;

    /// <summary>
    /// Whether a pixel that fails the depth test now would still fail after earlier ones are painted.
    /// </summary>
    public bool DepthFailureIsFinal;

    /// <summary>Whether a pixel behind the stored depth has no effect at all.</summary>
    public bool HidesWhatIsBehind;

    /// <summary>Whether a stored depth may get farther.</summary>
    public bool PushesDepthBack;

    public bool Flat;
    public bool Textured;
    public bool Projective;
    public bool AddsSpecular;
    public bool HasFog;

    /// <summary>Whether the texture multiplies the colour, or replaces it with <see cref="IgnoresColor"/>.</summary>
    public bool Modulates;
    public bool IgnoresColor;

    /// <summary>Whether one loop can take a pixel from its colour to the framebuffer.</summary>
    public bool IsDirect;

    /// <summary>Whether upright rectangles may take the row path.</summary>
    public bool AllowsRectangles;

    public Coverage Coverage;
    public OutputMode Output;
    public uint ColorMask;
    public float AffineWarp;
    public FogCurve Fog;
    public PackedColor FogColor;
    public DitherSteps Dither;
    public TextureView Texture;

    /// <summary>A sprite's place is measured from here.</summary>
    public Vector2 ViewportTopLeft;

    public uint* Stipple;
    public PixelImage* Image;
    public RareState* Rare;
    public PixelLighting* Lighting;

    public readonly bool AllowsBlits => Output <= OutputMode.Over && !TestsAlpha && !Dither.Enabled;

    public readonly bool DropsPixels => TestsAlpha || Coverage != Coverage.Whole;

    /// <summary>Compiles what every kind of primitive shares. <see cref="ChoosePaths"/> must follow.</summary>
    [MethodImpl(Compile.Hot)]
    public void Set(in RenderState state, PixelRect bounds)
    {
        this = default;
        Left = bounds.X;
        Bottom = bounds.Y;
        Right = bounds.X + bounds.Width;
        Top = bounds.Y + bounds.Height;
        ViewportTopLeft = new Vector2(state.Viewport.X, (float)state.Viewport.Y + state.Viewport.Height);
        SetTests(state);
        Flat = state.Shading == Shading.Flat;
        AddsSpecular = state.AddsSpecularLate;
        AffineWarp = state.AffineWarp > 0 ? state.AffineWarp : 0;
        HasFog = state.Fog.Enabled;
        if (HasFog)
        {
            Fog = state.Fog.PerVertex ? FogCurve.Identity : new FogCurve(state.Fog);
            FogColor = PackedColor.From(state.Fog.Color);
        }

        if (state.Texture is { } texture)
        {
            var function = state.TextureEnvironment.Function;
            Textured = true;
            IgnoresColor = function == TextureFunction.Replace && texture.Format == TextureFormat.Rgba;
            Modulates = function == TextureFunction.Modulate || IgnoresColor;
        }

        ColorMask = Rgba.Mask(state.ColorMask);
        Dither = new DitherSteps(state.Dither);
        Output = ColorMask != uint.MaxValue || state.Logic is not null ? OutputMode.General : OutputOf(state.Blend);
    }

    /// <summary>Decides which of the fast paths the finished state can take.</summary>
    [MethodImpl(Compile.Inline)]
    public void ChoosePaths()
    {
        bool plain = Output != OutputMode.General && (Modulates || !Textured) && !AddsSpecular
            && Coverage == Coverage.Whole && Lighting is null && (Image is null || Image->Bits is not null);
        IsDirect = plain && !TestsAlpha;
        AllowsRectangles = plain && !TestsDepth && !Stencil.Enabled && !HasFog && !Projective && Stipple is null
            && Image is null;
    }

    [MethodImpl(Compile.Inline)]
    private void SetTests(in RenderState state)
    {
        TestsDepth = state.Depth.Enabled;
        WritesDepth = TestsDepth && state.Depth.Write;
        Depth = new RangeTest(TestsDepth ? state.Depth.Compare : Comparison.Always);
        DepthFailureIsFinal = TestsDepth && !state.Stencil.Enabled && state.Depth.Compare != Comparison.NotEqual;
        bool keepsNearest = state.Depth.Compare <= Comparison.LessOrEqual;
        HidesWhatIsBehind = TestsDepth && keepsNearest
            && (!state.Stencil.Enabled || (state.Stencil.Fail | state.Stencil.DepthFail) == StencilAction.Keep);
        PushesDepthBack = WritesDepth && !keepsNearest;
        Stencil = state.Stencil;
        StencilTest = new RangeTest(Stencil.Compare);
        TestsAlpha = state.AlphaTest.Enabled && state.AlphaTest.Compare != Comparison.Always;
        if (TestsAlpha)
        {
            Alpha = new RangeTest(state.AlphaTest.Compare);
            AlphaReference = (int)(Rgba.Pack(new Vector4(state.AlphaTest.Reference)) & 255);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static OutputMode OutputOf(in BlendState blend)
    {
        if (!blend.Enabled)
        {
            return OutputMode.Replace;
        }

        bool usual = blend.Equation == BlendEquation.Add && (blend.AlphaSource ?? blend.Source) == blend.Source
            && (blend.AlphaDestination ?? blend.Destination) == blend.Destination;
        return (usual, blend.Source, blend.Destination) switch
        {
            (true, BlendFactor.One, BlendFactor.Zero) => OutputMode.Replace,
            (true, BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha) => OutputMode.Over,
            (true, BlendFactor.SourceAlpha, BlendFactor.One) => OutputMode.Add,
            _ => OutputMode.General,
        };
    }
}
