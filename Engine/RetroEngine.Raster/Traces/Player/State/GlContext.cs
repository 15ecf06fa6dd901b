using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>OpenGL's state: a renderer's, and the rest, from which some of the renderer's is worked out.</summary>
internal sealed class GlContext
{
    public GlState State = new();

    public GlContext(Renderer renderer)
    {
        Renderer = renderer;
        Matrices = renderer.ModelView;
        State.Scissor = renderer.Target.Bounds;
        renderer.Fog = FogState.Off with { UnsignedAtVertices = true };

        // Only OpenGL's first light starts white.
        for (int i = 1; i < Renderer.MaxLights; i++)
        {
            renderer.SetEyeLight(i, LightSource.Off with { Diffuse = Vector4.UnitW, Specular = Vector4.UnitW });
        }
    }

    public Renderer Renderer { get; }

    /// <summary>The stack that the matrix mode names.</summary>
    public MatrixStack Matrices { get; private set; }

    public void SetMatrixMode(Gl mode)
    {
        Matrices = mode switch
        {
            Gl.MODELVIEW => Renderer.ModelView,
            Gl.PROJECTION => Renderer.Projection,
            Gl.TEXTURE => Renderer.TextureMatrix,
            _ => throw TraceFaults.NotAllowed(mode),
        };
        State.MatrixMode = mode;
    }

    [MethodImpl(Compile.Hot)]
    public void SetMaterialColor(Faces sides, ColorMaterial part, Vector4 color) => Renderer.SetMaterials(
        Renderer.State.FrontMaterial.With(sides != Faces.Back ? part : ColorMaterial.None, color),
        Renderer.State.BackMaterial.With(sides != Faces.Front ? part : ColorMaterial.None, color));

    /// <summary>In OpenGL a colour that the material has tracked stays in it when the tracking stops.</summary>
    public void KeepTrackedColor()
    {
        if (State.IsOn(GlSwitches.ColorMaterial))
        {
            SetMaterialColor(Renderer.Lighting.ColorMaterialFaces, State.ColorMaterial, Renderer.Color);
        }
    }

    /// <summary>Gives the renderer the settings that it forgets while they are switched off.</summary>
    [MethodImpl(Compile.Hot)]
    public void ApplySwitches()
    {
        Renderer.Cull = State.IsOn(GlSwitches.Cull) ? State.CullFace : Faces.None;
        Renderer.Scissor = State.IsOn(GlSwitches.Scissor) ? State.Scissor : null;
        Renderer.Logic = State.IsOn(GlSwitches.Logic) ? State.Logic : null;
        Renderer.PolygonStipple = State.IsOn(GlSwitches.Stipple) ? State.Stipple : null;
        Renderer.Lighting = Renderer.Lighting with
        {
            ColorMaterial = State.IsOn(GlSwitches.ColorMaterial) ? State.ColorMaterial : ColorMaterial.None,
        };
        Renderer.Normals = (State.Switches & (GlSwitches.Normalize | GlSwitches.Rescale)) switch
        {
            GlSwitches.None => NormalScaling.None,
            GlSwitches.Rescale => NormalScaling.Rescale,
            _ => NormalScaling.Normalize,
        };
    }

    [MethodImpl(Compile.Hot)]
    public void ApplyTexture()
    {
        var bound = State.IsOn(GlSwitches.Texture2D) ? State.Texture2D : State.Texture1D;
        Renderer.Texture = State.IsOn(GlSwitches.Texture1D | GlSwitches.Texture2D) ? bound.Resolve() : null;
        if (Renderer.Texture is not null)
        {
            ref var sampler = ref bound.Settings.Sampler;
            Renderer.Sampler = sampler with { LevelBias = sampler.LevelBias + State.LevelBias };
        }
    }

    public void ApplyTexGen() => Renderer.TexCoords = new TexCoordGeneration(Rule(0), Rule(1), Rule(2), Rule(3));

    private TexCoordRule Rule(int coordinate)
    {
        if (!State.IsOn((GlSwitches)((int)GlSwitches.TexGenS << coordinate)))
        {
            return default;
        }

        ref var rule = ref State.TexGens[coordinate];
        var plane = rule.Source == TexCoordSource.ObjectPlane ? rule.ObjectPlane : rule.EyePlane;
        return new TexCoordRule(rule.Source, plane);
    }
}
