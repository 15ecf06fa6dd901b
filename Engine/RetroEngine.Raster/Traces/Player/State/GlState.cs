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
