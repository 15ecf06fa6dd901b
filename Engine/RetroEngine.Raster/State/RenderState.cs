namespace RetroEngine.Raster;

/// <summary>Every setting of a renderer but its matrices. Lights and planes are in eye space.</summary>
internal struct RenderState()
{
    public PixelRect Viewport;
    public PixelRect? Scissor;
    public (float Near, float Far) DepthRange = (0, 1);
    public DepthState Depth = DepthState.Off;
    public StencilState Stencil = StencilState.Off;
    public AlphaTest AlphaTest = AlphaTest.Off;
    public BlendState Blend = BlendState.Off;
    public LogicOperation? Logic;
    public ColorChannels ColorMask = ColorChannels.All;
    public Dither Dither = Dither.Off;
    public FogState Fog = FogState.Off;

    public Faces Cull;
    public bool FrontIsClockwise;
    public PolygonMode FrontMode;
    public PolygonMode BackMode;
    public PolygonOffset PolygonOffset;
    public StipplePattern? PolygonStipple;
    public LineStyle Lines = new(1);
    public PointStyle Points = new(1);
    public float VertexSnap;
    public ClipPlanes ClipPlanes;
    public int ClipPlaneMask;

    public Shading Shading;
    public NormalScaling Normals;
    public LightingState Lighting = LightingState.Off;
    public LightSources Lights = LightSources.AllOff();
    public SurfaceMaterial FrontMaterial = new();
    public SurfaceMaterial BackMaterial = new();
    public BumpMap? Bump;

    public Texture? Texture;
    public Sampler Sampler = Sampler.Nearest;
    public TextureEnvironment TextureEnvironment = new(TextureFunction.Modulate);
    public TexCoordGeneration TexCoords;
    public float AffineWarp;

    public readonly bool Fills => FrontMode == PolygonMode.Fill && BackMode == PolygonMode.Fill;

    public readonly bool LightsPixels => Lighting.Enabled && (Shading == Shading.Phong || Bump is not null);

    /// <summary>This shows without a texture too: the sum is then clamped at each pixel, not at each vertex.</summary>
    public readonly bool AddsSpecularLate => Lighting.Enabled && Lighting.SeparateSpecular;
}
