using System.Text;
using static RetroEngine.Raster.TraceText;

namespace RetroEngine.Raster;

/// <summary>Writes a renderer's state as OpenGL calls, leaving out each group of calls that has not changed.</summary>
internal sealed class StateWriter(StringBuilder output)
{
    private const string InEyeSpace = "glLoadIdentity";
    private const string Environment = "glTexEnvfv GL_TEXTURE_ENV GL_";
    private const string LightModel = "glLightModelfv GL_LIGHT_MODEL_";

    private readonly Dictionary<string, string> _written = [];

    public static string Material(string side, in SurfaceMaterial material) => $"""
        glMaterialfv {side} GL_AMBIENT {List(material.Ambient)}
        glMaterialfv {side} GL_DIFFUSE {List(material.Diffuse)}
        glMaterialfv {side} GL_SPECULAR {List(material.Specular)}
        glMaterialfv {side} GL_EMISSION {List(material.Emission)}
        glMaterialfv {side} GL_SHININESS {List(Math.Clamp(material.Shininess, 0, 128))}
        """;

    public void Write(string group, string calls)
    {
        if (_written.GetValueOrDefault(group) != calls)
        {
            _written[group] = calls;
            output.Append(calls).Append('\n');
            if (calls.Contains(InEyeSpace, StringComparison.Ordinal))
            {
                Forget("model-view");
            }
        }
    }

    public void Forget(string group) => _written.Remove(group);

    /// <summary>Writes what clearing obeys.</summary>
    public void WriteMasks(in RenderState state)
    {
        int mask = (int)state.ColorMask;
        var scissor = state.Scissor ?? default;
        scissor = scissor with { Width = Math.Max(0, scissor.Width), Height = Math.Max(0, scissor.Height) };
        Write("scissor", Switch("SCISSOR_TEST", state.Scissor is not null, $"glScissor {Numbers(scissor)}"));
        Write("color mask", $"glColorMask {Numbers(mask & 1, (mask >> 1) & 1, (mask >> 2) & 1, mask >> 3)}");
        Write("depth mask", $"glDepthMask {Number(state.Depth.Write ? 1 : 0)}");
        Write("stencil mask", $"glStencilMask {Number(state.Stencil.WriteMask)}");
    }

    public void WriteAll(
        in RenderState state,
        in Matrix4x4 modelView,
        in Matrix4x4 projection,
        in Matrix4x4 textureMatrix)
    {
        WriteMasks(state);
        WriteTests(state);
        WriteColorMixing(state);
        WritePolygons(state);
        WriteStrokes(state);
        WriteClipPlanes(state);
        WriteLighting(state);
        WriteTexturing(state);
        Write("projection", $"glMatrixMode GL_PROJECTION\nglLoadMatrixf {List(projection)}\nglMatrixMode GL_MODELVIEW");
        Write(
            "texture matrix",
            $"glMatrixMode GL_TEXTURE\nglLoadMatrixf {List(textureMatrix)}\nglMatrixMode GL_MODELVIEW");
        Write("model-view", $"glLoadMatrixf {List(modelView)}");
    }

    private static IEnumerable<string> Combine(Combiner combiner, string part)
    {
        yield return $"{Environment}COMBINE_{part} [{GlTables.CombineFunctions.NameOf(combiner.Function)}]";
        int scale = combiner.Scale switch
        {
            >= 4 => 4,
            >= 2 => 2,
            _ => 1,
        };
        yield return $"{Environment}{part}_SCALE {List(scale)}";
        foreach (var (input, digit) in new[] { (combiner.A, '0'), (combiner.B, '1'), (combiner.C, '2') })
        {
            int operand = (input.Inverted ? 1 : 0) + (input.Alpha || part == "ALPHA" ? 2 : 0);
            yield return $"{Environment}SRC{digit}_{part} [{GlTables.CombineSources.NameOf(input.Source)}]";
            yield return $"{Environment}OPERAND{digit}_{part} [{GlTables.Operands.NameOf(operand)}]";
        }
    }

    private void WriteTests(in RenderState state)
    {
        var stencil = state.Stencil;
        var tests = GlTables.Comparisons;
        var actions = GlTables.StencilActions;
        Write("depth", Switch("DEPTH_TEST", state.Depth.Enabled, $"glDepthFunc {tests.NameOf(state.Depth.Compare)}"));
        Write("alpha", Switch(
            "ALPHA_TEST",
            state.AlphaTest.Enabled,
            $"glAlphaFunc {tests.NameOf(state.AlphaTest.Compare)} {Number(state.AlphaTest.Reference)}"));
        Write("stencil", Switch(
            "STENCIL_TEST",
            stencil.Enabled,
            $"glStencilFunc {tests.NameOf(stencil.Compare)} {Numbers(stencil.Reference, stencil.ReadMask)}",
            $"glStencilOp {actions.NameOf(stencil.Fail)} {actions.NameOf(stencil.DepthFail)} "
                + $"{actions.NameOf(stencil.Pass)}"));
    }

    private void WriteColorMixing(in RenderState state)
    {
        var blend = state.Blend;
        var fog = state.Fog;
        var factors = GlTables.BlendFactors;
        Write("blend", Switch(
            "BLEND",
            blend.Enabled,
            $"glBlendFuncSeparate {factors.NameOf(blend.Source)} {factors.NameOf(blend.Destination)} "
                + $"{factors.NameOf(blend.AlphaSource ?? blend.Source)} "
                + $"{factors.NameOf(blend.AlphaDestination ?? blend.Destination)}",
            $"glBlendEquation {GlTables.BlendEquations.NameOf(blend.Equation)}",
            $"glBlendColor {Numbers(blend.Constant)}"));
        string logic = GlTables.LogicOperations.NameOf(state.Logic ?? default);
        Write("logic", Switch("COLOR_LOGIC_OP", state.Logic is not null, $"glLogicOp {logic}"));
        Write("fog", Switch(
            "FOG",
            fog.Enabled,
            $"glFogfv GL_FOG_MODE [{GlTables.FogModes.NameOf(fog.Mode)}]",
            $"glFogfv GL_FOG_COLOR {List(fog.Color)}",
            $"glFogfv GL_FOG_DENSITY {List(Math.Max(0, fog.Density))}",
            $"glFogfv GL_FOG_START {List(fog.Start)}",
            $"glFogfv GL_FOG_END {List(fog.End)}"));
    }

    private void WritePolygons(in RenderState state)
    {
        var offset = state.PolygonOffset;
        var viewport = state.Viewport with
        {
            Width = Math.Max(0, state.Viewport.Width),
            Height = Math.Max(0, state.Viewport.Height),
        };
        Write(
            "viewport",
            $"glViewport {Numbers(viewport)}\nglDepthRange {Numbers(state.DepthRange.Near, state.DepthRange.Far)}");
        Write("cull", Switch("CULL_FACE", state.Cull != Faces.None, $"glCullFace {GlTables.Sides.NameOf(state.Cull)}"));
        Write("front", $"glFrontFace GL_{(state.FrontIsClockwise ? "CW" : "CCW")}");
        Write("shading", $"glShadeModel GL_{(state.Shading == Shading.Flat ? "FLAT" : "SMOOTH")}");
        Write("modes", $"""
            glPolygonMode GL_FRONT {GlTables.PolygonModes.NameOf(state.FrontMode)}
            glPolygonMode GL_BACK {GlTables.PolygonModes.NameOf(state.BackMode)}
            """);
        Write("offset", $"""
            glPolygonOffset {Numbers(offset.Factor, offset.Units)}
            {Switch("POLYGON_OFFSET_FILL", offset.Fill)}
            {Switch("POLYGON_OFFSET_LINE", offset.Line)}
            {Switch("POLYGON_OFFSET_POINT", offset.Point)}
            """);
        string stipple = $"glPolygonStipple {Bytes(state.PolygonStipple?.Bytes)}";
        Write("stipple", Switch("POLYGON_STIPPLE", state.PolygonStipple is not null, stipple));
    }

    private void WriteStrokes(in RenderState state)
    {
        var lines = state.Lines;
        Write("lines", $"""
            glLineWidth {Number(lines.Width > 0 ? lines.Width : 1)}
            {Switch("LINE_SMOOTH", lines.Smooth)}
            {Switch("LINE_STIPPLE", lines.Stippled, $"glLineStipple {Numbers(lines.Repeat, lines.Pattern)}")}
            """);
        Write("point size", $"glPointSize {Number(state.Points.Size > 0 ? state.Points.Size : 1)}");
        Write("point shape", Switch("POINT_SMOOTH", state.Points.Smooth));
    }

    private void WriteClipPlanes(in RenderState state)
    {
        for (int i = 0; i < Renderer.MaxClipPlanes; i++)
        {
            // OpenGL has names for only six planes.
            string name = i < 6 ? "GL_CLIP_PLANE" + Number(i) : Number((int)Gl.CLIP_PLANE0 + i);
            Write(name, (state.ClipPlaneMask & (1 << i)) == 0
                ? $"glDisable {name}"
                : $"glEnable {name}\n{InEyeSpace}\nglClipPlane {name} {List(state.ClipPlanes[i])}");
        }
    }

    private void WriteLighting(in RenderState state)
    {
        var lighting = state.Lighting;
        Write("normalize", Switch("NORMALIZE", state.Normals == NormalScaling.Normalize));
        Write("rescale", Switch("RESCALE_NORMAL", state.Normals == NormalScaling.Rescale));
        Write("lighting", Switch(
            "LIGHTING",
            lighting.Enabled,
            $"{LightModel}AMBIENT {List(lighting.Ambient)}",
            $"{LightModel}TWO_SIDE {List(lighting.TwoSided ? 1 : 0)}",
            $"{LightModel}LOCAL_VIEWER {List(lighting.LocalViewer ? 1 : 0)}",
            $"{LightModel}COLOR_CONTROL [GL_{(lighting.SeparateSpecular ? "SEPARATE_SPECULAR" : "SINGLE")}_COLOR]"));
        if (!lighting.Enabled)
        {
            return;
        }

        // One group, because tracking a colour overwrites the material.
        bool tracks = lighting.ColorMaterial != ColorMaterial.None && lighting.ColorMaterialFaces != Faces.None;
        string materials = state.FrontMaterial == state.BackMaterial
            ? Material("GL_FRONT_AND_BACK", state.FrontMaterial)
            : $"{Material("GL_FRONT", state.FrontMaterial)}\n{Material("GL_BACK", state.BackMaterial)}";
        string tracking = !tracks ? "" : $"\nglColorMaterial {GlTables.Sides.NameOf(lighting.ColorMaterialFaces)} "
            + $"{GlTables.ColorMaterials.NameOf(lighting.ColorMaterial)}\nglEnable GL_COLOR_MATERIAL";
        Write("material", $"glDisable GL_COLOR_MATERIAL\n{materials}{tracking}");
        for (int i = 0; i < Renderer.MaxLights; i++)
        {
            WriteLight("LIGHT" + Number(i), state.Lights[i]);
        }
    }

    private void WriteLight(string name, in LightSource light)
    {
        string set = $"glLightfv GL_{name} GL_";
        var attenuation = Vector3.Max(light.Attenuation, Vector3.Zero);
        Write(name, !light.Enabled ? Switch(name, false) : $"""
            {Switch(name, true)}
            {InEyeSpace}
            {set}POSITION {List(light.Position)}
            {set}AMBIENT {List(light.Ambient)}
            {set}DIFFUSE {List(light.Diffuse)}
            {set}SPECULAR {List(light.Specular)}
            {set}CONSTANT_ATTENUATION {List(attenuation.X)}
            {set}LINEAR_ATTENUATION {List(attenuation.Y)}
            {set}QUADRATIC_ATTENUATION {List(attenuation.Z)}
            {set}SPOT_DIRECTION {List(light.SpotDirection.X, light.SpotDirection.Y, light.SpotDirection.Z)}
            {set}SPOT_CUTOFF {List(light.SpotCutoff < 180 ? Math.Clamp(light.SpotCutoff, 0, 90) : 180)}
            {set}SPOT_EXPONENT {List(Math.Clamp(light.SpotExponent, 0, 128))}
            """);
    }

    private void WriteTexturing(in RenderState state)
    {
        Write("1D", Switch("TEXTURE_1D", state.Texture is { Is1D: true }));
        Write("2D", Switch("TEXTURE_2D", state.Texture is { Is1D: false }));
        if (state.Texture is null)
        {
            return;
        }

        var environment = state.TextureEnvironment;
        var combiners = Combine(environment.ColorCombiner, "RGB").Concat(Combine(environment.AlphaCombiner, "ALPHA"));
        Write("environment", string.Join('\n', (environment.Function == TextureFunction.Combine ? combiners : [])
            .Append($"{Environment}TEXTURE_ENV_MODE [{GlTables.TextureFunctions.NameOf(environment.Function)}]")
            .Append($"{Environment}TEXTURE_ENV_COLOR {List(environment.Color)}")));
        var rules = state.TexCoords;
        foreach (var (rule, axis) in new[] { (rules.U, 'S'), (rules.V, 'T'), (rules.R, 'R'), (rules.Q, 'Q') })
        {
            string space = rule.Source == TexCoordSource.EyePlane ? "EYE" : "OBJECT";
            Write($"generate {axis}", Switch(
                $"TEXTURE_GEN_{axis}",
                rule.Source != TexCoordSource.Vertex,
                InEyeSpace,
                $"glTexGenfv GL_{axis} GL_TEXTURE_GEN_MODE [{GlTables.TexCoordSources.NameOf(rule.Source)}]",
                $"glTexGenfv GL_{axis} GL_{space}_PLANE {List(rule.Plane)}"));
        }
    }
}
