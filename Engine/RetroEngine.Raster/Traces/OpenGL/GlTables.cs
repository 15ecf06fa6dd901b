namespace RetroEngine.Raster;

/// <summary>OpenGL's names for the renderer's enums, in the order of their members.</summary>
internal static class GlTables
{
    public static readonly GlTable<Comparison> Comparisons = new(
        "NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS");

    public static readonly GlTable<StencilAction> StencilActions = new(
        "KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP");

    public static readonly GlTable<BlendFactor> BlendFactors = new(
        "ZERO ONE SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA "
        + "DST_COLOR ONE_MINUS_DST_COLOR CONSTANT_COLOR ONE_MINUS_CONSTANT_COLOR CONSTANT_ALPHA "
        + "ONE_MINUS_CONSTANT_ALPHA SRC_ALPHA_SATURATE");

    public static readonly GlTable<BlendEquation> BlendEquations = new(
        "FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX");

    public static readonly GlTable<LogicOperation> LogicOperations = new(
        "CLEAR AND AND_REVERSE COPY AND_INVERTED NOOP XOR OR NOR EQUIV INVERT OR_REVERSE COPY_INVERTED "
        + "OR_INVERTED NAND SET");

    public static readonly GlTable<Faces> Sides = new("- FRONT BACK FRONT_AND_BACK");

    /// <summary>The number is 1 for clockwise.</summary>
    public static readonly GlTable<int> Windings = new("CCW CW");

    public static readonly GlTable<PolygonMode> PolygonModes = new("FILL LINE POINT");

    public static readonly GlTable<PrimitiveType> Primitives = new(
        "POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON");

    public static readonly GlTable<FogMode> FogModes = new("LINEAR EXP EXP2");

    public static readonly GlTable<Shading> Shadings = new("SMOOTH FLAT");

    public static readonly GlTable<ColorMaterial> ColorMaterials = new(
        "- AMBIENT_AND_DIFFUSE AMBIENT DIFFUSE SPECULAR EMISSION");

    public static readonly GlTable<TextureFilter> Filters = new("NEAREST LINEAR");

    /// <summary>The number is the filter plus twice the mipmap filter.</summary>
    public static readonly GlTable<int> Minifiers = new(
        "NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR");

    public static readonly GlTable<TextureWrap> Wraps = new(
        "REPEAT MIRRORED_REPEAT CLAMP_TO_EDGE CLAMP CLAMP_TO_BORDER");

    public static readonly GlTable<TextureFunction> TextureFunctions = new("MODULATE REPLACE DECAL BLEND ADD COMBINE");

    public static readonly GlTable<CombineFunction> CombineFunctions = new(
        "MODULATE REPLACE ADD ADD_SIGNED INTERPOLATE SUBTRACT DOT3_RGB DOT3_RGBA");

    public static readonly GlTable<CombineSource> CombineSources = new("TEXTURE PRIMARY_COLOR CONSTANT");

    /// <summary>The number is 1 for inverted plus 2 for alpha.</summary>
    public static readonly GlTable<int> Operands = new("SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA");

    public static readonly GlTable<TexCoordSource> TexCoordSources = new(
        "- OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP REFLECTION_MAP");

    public static readonly GlTable<int> Coordinates = new("S T R Q");

    public static readonly GlTable<AccumulateOperation> Accumulations = new("ACCUM LOAD RETURN MULT ADD");

    public static readonly GlTable<TextureFormat> Formats = new("RGBA RGB ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY");
}
