using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Sets the renderer's state for passes and meshes. Each Use method sets all that a surface's colour depends on.
/// </summary>
internal sealed class MeshPainter(SceneLights lights, TextureCache textures)
{
    // The uses of the renderer's clip planes.
    public const int MirrorPlane = 0;
    public const int LightPlane = 1;
    public const int SectionPlane = 2;

    private static readonly PolygonOffset DecalOffset = new(-1, -4);
    private static readonly PolygonOffset TieOffset = new(-0.02f, -4);

    private readonly LightSlots _lights = new(lights);
    private readonly VertexFader _fader = new();
    private Renderer _renderer = null!;
    private LookSettings _look = LookSettings.Clean;
    private bool _isSectioned;

    public Atmosphere Atmosphere { get; private set; }

    /// <summary>The time that the picture shows.</summary>
    public double Seconds { get; private set; }

    public static void Clip(DrawPass3D pass, int index, Vector4 plane) =>
        pass.Renderer.SetEyeClipPlane(index, Matrices.MovePlane(plane, pass.View), plane != CullVolume.Everywhere);

    /// <summary>Draws triangles in the state as it stands, without their vertex colours.</summary>
    public static void Draw(DrawPass3D pass, MeshGeometry geometry)
    {
        if (geometry.Uncolored is { } mesh)
        {
            pass.Renderer.Draw(mesh);
        }
    }

    /// <summary>Draws triangles with their vertex colours, after <see cref="UseMaterial"/>.</summary>
    public void DrawColored(MeshGeometry geometry) => _fader.Draw(_renderer, geometry);

    /// <summary>Starts a camera's picture.</summary>
    public void Begin(Renderer renderer, in Atmosphere atmosphere, LookSettings look, double seconds)
    {
        _renderer = renderer;
        _look = look;
        Seconds = seconds;
        Atmosphere = atmosphere with { Fog = atmosphere.Fog with { PerVertex = look.VertexFog } };
        renderer.ResetState();
        renderer.Normals = NormalScaling.Normalize;
        renderer.VertexSnap = look.VertexSnap;
        renderer.AffineWarp = look.Affine;
    }

    /// <summary>Starts a pass, or returns to it from a deeper one.</summary>
    public void Enter(DrawPass3D pass)
    {
        _renderer.Viewport = pass.Viewport;
        _renderer.Scissor = pass.Scissor;
        _renderer.Stencil = Stencils.Within(pass);
        _renderer.Projection.Load(pass.Projection);
        Clip(pass, MirrorPlane, pass.MirrorPlane);
        ForgetState();
    }

    /// <summary>Pops a state that was pushed within a pass, and puts its matrices back.</summary>
    public void Restore(DrawPass3D pass)
    {
        _renderer.PopState();
        _renderer.Projection.Load(pass.Projection);
        ForgetState();
    }

    /// <summary>Sets a mesh's matrix, and all that decides which pixels it covers and how deep they are.</summary>
    public void Place(DrawPass3D pass, DrawItem item) =>
        Place(pass, item, item.MatrixSeenFrom(pass.Back, pass.BillboardUp));

    public void Place(DrawPass3D pass, DrawItem item, in Matrix4x4 matrix)
    {
        _renderer.ModelView.Load(PortableMath.Multiply(matrix, pass.View));
        _renderer.FrontIsClockwise = (Matrices.Handedness(matrix) < 0) != pass.IsInsideOut;
        _renderer.Cull = item.ShowsBothSides ? Faces.None : Faces.Back;
        _renderer.PolygonOffset = item.Material.Decal ? DecalOffset : PolygonOffset.Off;
        if (_isSectioned || item.Section is not null)
        {
            Clip(pass, SectionPlane, item.Section?.Plane ?? CullVolume.Everywhere);
            _isSectioned = item.Section is not null;
        }
    }

    /// <summary>Brings what was placed a hair nearer, so that it passes the depth of its own plane.</summary>
    public void WinTies()
    {
        var offset = _renderer.PolygonOffset;
        _renderer.PolygonOffset = new PolygonOffset(offset.Factor + TieOffset.Factor, offset.Units + TieOffset.Units);
    }

    /// <summary>Makes ready to draw in the world's own space, on both sides.</summary>
    public void PlaceInWorld(DrawPass3D pass)
    {
        _renderer.ModelView.Load(pass.View);
        _renderer.FrontIsClockwise = pass.IsInsideOut;
        _renderer.Cull = Faces.None;
        _renderer.PolygonOffset = PolygonOffset.Off;
        Clip(pass, SectionPlane, CullVolume.Everywhere);
        _isSectioned = false;
    }

    /// <summary>One colour without light, texture, fog or blending; or for null, no colour at all.</summary>
    public void UsePlain(Color? color)
    {
        _renderer.Lighting = LightingState.Off;
        _renderer.Shading = Shading.Smooth;
        _renderer.Bump = null;
        _renderer.Texture = null;
        _renderer.Fog = FogState.Off;
        _renderer.Blend = BlendState.Off;
        _renderer.AlphaTest = AlphaTest.Off;
        _renderer.ColorMask = color is null ? ColorChannels.None : ColorChannels.All;
        _renderer.Color = color?.ToVector4() ?? Vector4.One;
        _renderer.TexCoords = TexCoordGeneration.Off;
        _renderer.TextureEnvironment = new TextureEnvironment(TextureFunction.Modulate);
        MaterialState.LoadTextureMatrix(_renderer, Vector2.One, Vector2.Zero);
    }

    /// <summary>After <see cref="UsePlain"/>, leaves out the pixels where a mesh's texture is clear.</summary>
    /// <param name="item">The mesh.</param>
    /// <param name="isCut">Whether to do so.</param>
    /// <param name="keepColor">Whether colour is being drawn, which the texture must then not tint.</param>
    public void UseCutOut(DrawItem item, bool isCut, bool keepColor = false)
    {
        if (!isCut || item.Texture is null)
        {
            _renderer.Texture = null;
            _renderer.AlphaTest = AlphaTest.Off;
            return;
        }

        MaterialState.UseTexture(_renderer, item, _look, Seconds);
        _renderer.AlphaTest = new AlphaTest(Comparison.GreaterOrEqual, item.Material.AlphaCut * _renderer.Color.W);
        if (keepColor)
        {
            var primary = new CombineInput(CombineSource.Primary);
            _renderer.TextureEnvironment = new TextureEnvironment(TextureFunction.Combine)
            {
                ColorCombiner = new Combiner(CombineFunction.Replace, primary, primary),
            };
        }
    }

    /// <summary>Lights, textures, fogs and blends as a material says, but leaves depth and stencil alone.</summary>
    public void UseMaterial(DrawPass3D pass, DrawItem item, MeshGeometry? geometry, float opacity = 1)
    {
        ref readonly var material = ref item.Material;
        var color = material.Color.ToVector4() with { W = material.Color.A * opacity };
        var emission = material.Emission.ToVector4() with { W = 0 };
        _renderer.ColorMask = ColorChannels.All;
        _renderer.AlphaTest = item.Blend == MaterialBlend.Cut
            ? new AlphaTest(Comparison.GreaterOrEqual, material.AlphaCut)
            : AlphaTest.Off;
        MaterialState.UseTexture(_renderer, item, _look, Seconds);
        UseBlend(item);

        bool isFadingStain = item.Blend == MaterialBlend.Multiply && opacity >= 1 && HasAlpha(item);
        if (isFadingStain)
        {
            // The pipeline's fog leaves alpha alone, so the whole mesh takes the fog of its middle.
            color = FadingMultiply.Premultiply(color, FogOf(item), pass.DepthOf(item.Bounds.Center));
            emission *= color.W;
            _renderer.Texture = item.Texture is { } texture ? textures.Premultiplied(texture) : null;
            _renderer.Blend = FadingMultiply.Blend;
            _renderer.Fog = FogState.Off;
        }

        _fader.Use(color.W, isPremultiplied: isFadingStain);
        UseLighting(pass, item, color, emission, hasColors: geometry is { Colors.IsEmpty: false });
    }

    public FogState FogOf(DrawItem item) => item.Material.Fog ? Atmosphere.Fog : FogState.Off;

    private bool HasAlpha(DrawItem item) => item.Material.Color.A < 1
        || item.Coarse.HasClearVertices
        || (item.Texture is { } texture && textures.AlphaOf(texture) != TextureAlpha.None);

    private void UseBlend(DrawItem item)
    {
        // Fog must take light that is added, or a stain, to nothing rather than to its own colour.
        var fog = FogOf(item);
        (_renderer.Blend, _renderer.Fog) = item.Blend switch
        {
            MaterialBlend.Alpha => (BlendState.Alpha, fog),
            MaterialBlend.Additive => (BlendState.Additive, fog with { Color = Vector4.Zero }),
            MaterialBlend.Multiply => (BlendState.Multiply, fog with { Color = Vector4.One }),
            _ => (BlendState.Off, fog),
        };
    }

    private void UseLighting(DrawPass3D pass, DrawItem item, Vector4 color, Vector4 emission, bool hasColors)
    {
        _renderer.Bump = MaterialState.BumpOf(item.Material, textures);
        _renderer.Shading = MaterialState.ShadingOf(item.Material);
        bool isUnlit = item.Material.Shading == MaterialShading.Unlit;
        if (isUnlit && (!hasColors || (color + emission).AsVector3() == Vector3.One))
        {
            _renderer.Lighting = LightingState.Off;
            _renderer.Color = color + emission;
            return;
        }

        // Vertex colours replace the material's, so the material's goes into the lights instead.
        var tint = hasColors ? color with { W = 1 } : Vector4.One;
        var ambient = isUnlit ? Vector4.One : Atmosphere.Ambient.ToVector4();
        MaterialState.UseLighting(pass, item, color, emission, ambient * tint, hasColors);
        _lights.Bind(pass, item.Lights, tint);
    }

    private void ForgetState()
    {
        _isSectioned = true;
        _lights.Forget();
    }
}
