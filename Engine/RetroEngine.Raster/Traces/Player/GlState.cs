using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The state that OpenGL has and the renderer has not, such as the settings of what is switched off.</summary>
internal struct GlState()
{
    public Gl MatrixMode = Gl.MODELVIEW;
    public Vector4 ClearColor;
    public Vector4 ClearAccumulation;
    public double ClearDepth = 1;
    public byte ClearStencil;

    public GlSwitches Switches;
    public Faces CullFace = Faces.Back;
    public PixelRect Scissor;
    public LogicOperation Logic = LogicOperation.Copy;
    public StipplePattern? Stipple;
    public ColorMaterial ColorMaterial = ColorMaterial.AmbientAndDiffuse;

    public GlTexture Texture1D = new(is1D: true);
    public GlTexture Texture2D = new(is1D: false);
    public float LevelBias;
    public GlTexGens TexGens = GlTexGens.Initial();

    /// <summary>The raster position, or null when it was clipped.</summary>
    public PixelAnchor? Anchor = new PixelAnchor(Vector3.Zero, Vector4.One);
    public Vector2 Zoom = Vector2.One;
    public Vector4 PixelScale = Vector4.One;
    public Vector4 PixelBias;

    /// <summary>A bit for each evaluator map that is on: nine for curves, then nine for surfaces.</summary>
    public int Maps;
    public GridAxis CurveGrid = new(1, 0, 1);
    public GridAxis GridU = new(1, 0, 1);
    public GridAxis GridV = new(1, 0, 1);

    public readonly bool IsOn(GlSwitches part) => (Switches & part) != 0;
}

[Flags]
internal enum GlSwitches
{
    None = 0,
    Cull = 1 << 0,
    Scissor = 1 << 1,
    Logic = 1 << 2,
    Stipple = 1 << 3,
    ColorMaterial = 1 << 4,
    Normalize = 1 << 5,
    Rescale = 1 << 6,
    AutoNormal = 1 << 7,
    Texture1D = 1 << 8,
    Texture2D = 1 << 9,
    TexGenS = 1 << 10,
    Texturing = Texture1D | Texture2D | 15 * TexGenS,
}

internal record struct GlTexGen(TexCoordSource Source, Vector4 ObjectPlane, Vector4 EyePlane);

[InlineArray(4)]
internal struct GlTexGens
{
    private GlTexGen _first;

    public static GlTexGens Initial()
    {
        var all = default(GlTexGens);
        all[0] = new GlTexGen(TexCoordSource.EyePlane, Vector4.UnitX, Vector4.UnitX);
        all[1] = new GlTexGen(TexCoordSource.EyePlane, Vector4.UnitY, Vector4.UnitY);
        all[2] = all[3] = new GlTexGen(TexCoordSource.EyePlane, Vector4.Zero, Vector4.Zero);
        return all;
    }
}
