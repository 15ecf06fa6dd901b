using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Sets the renderer's state for views and meshes. Each Use method sets all that a surface's colour depends on.
/// </summary>
internal sealed partial class MeshPainter(SceneLights lights, TextureCache textures)
{
    public const int MirrorPlane = 0;
    public const int LightPlane = 1;
    public const int SectionPlane = 2;

    private static readonly PolygonOffset DecalOffset = new(-1, -4);

    private Renderer _renderer = null!;
    private bool _isSectioned;

    public Atmosphere Atmosphere { get; private set; }

    public LookSettings Look { get; private set; } = LookSettings.Clean;

    public double Seconds { get; private set; }

    public static void Clip(DrawPass3D view, int index, Vector4 plane) =>
        view.Renderer.SetEyeClipPlane(index, Matrices.MovePlane(plane, view.View), plane != CullVolume.Everywhere);

    /// <summary>Draws triangles in the state as it stands, without their vertex colours.</summary>
    public static void Draw(DrawPass3D view, MeshGeometry geometry)
    {
        if (geometry.Uncolored is { } mesh)
        {
            view.Renderer.Draw(mesh);
        }
    }

    /// <summary>Starts a camera's picture.</summary>
    public void Begin(Renderer renderer, in Atmosphere atmosphere, LookSettings look, double seconds)
    {
        (_renderer, Look, Seconds) = (renderer, look, seconds);
        Atmosphere = atmosphere with { Fog = atmosphere.Fog with { PerVertex = look.VertexFog } };
        renderer.ResetState();
        (renderer.Normals, renderer.VertexSnap, renderer.AffineWarp) =
            (NormalScaling.Normalize, look.VertexSnap, look.Affine);
    }

    /// <summary>Starts a view, or returns to it from a deeper one.</summary>
    public void Enter(DrawPass3D view)
    {
        (_renderer.Viewport, _renderer.Scissor, _renderer.Stencil) =
            (view.Viewport, view.Scissor, Stencils.Within(view));
        _renderer.Projection.Load(view.Projection);
        Clip(view, MirrorPlane, view.MirrorPlane);
        ForgetState();
    }

    /// <summary>Pops a state that was pushed within a view, and puts its matrices back.</summary>
    public void Restore(DrawPass3D view)
    {
        _renderer.PopState();
        _renderer.Projection.Load(view.Projection);
        ForgetState();
    }

    /// <summary>Sets a mesh's matrix, and all that decides which pixels it covers and how deep they are.</summary>
    public void Place(DrawPass3D view, DrawItem item) =>
        Place(view, item, item.MatrixSeenFrom(view.Back, view.BillboardUp));

    public void Place(DrawPass3D view, DrawItem item, in Matrix4x4 matrix)
    {
        _renderer.ModelView.Load(PortableMath.Multiply(matrix, view.View));
        _renderer.FrontIsClockwise = Matrices.Handedness(matrix) < 0 != (view.Level % 2 == 1);
        _renderer.Cull = item.Material.DoubleSided || item.Section is { Cap.A: 0 } ? Faces.None : Faces.Back;
        _renderer.PolygonOffset = item.Material.Decal ? DecalOffset : PolygonOffset.Off;
        if (_isSectioned || item.Section is not null)
        {
            Clip(view, SectionPlane, item.Section?.Plane ?? CullVolume.Everywhere);
            _isSectioned = item.Section is not null;
        }
    }

    /// <summary>Brings what was placed a hair nearer, so that it passes the depth of its own plane.</summary>
    public void WinTies() => _renderer.PolygonOffset =
        new PolygonOffset(_renderer.PolygonOffset.Factor - 0.02f, _renderer.PolygonOffset.Units - 4);

    /// <summary>Makes ready to draw in the world's own space, on both sides.</summary>
    public void PlaceInWorld(DrawPass3D view)
    {
        _renderer.ModelView.Load(view.View);
        (_renderer.FrontIsClockwise, _renderer.Cull, _renderer.PolygonOffset) =
            (view.Level % 2 == 1, Faces.None, PolygonOffset.Off);
        Clip(view, SectionPlane, CullVolume.Everywhere);
        _isSectioned = false;
    }

    /// <summary>One colour without light, texture, fog or blending; or for null, no colour at all.</summary>
    public void UsePlain(DrawPass3D view, Color? color)
    {
        var renderer = view.Renderer;
        (renderer.Lighting, renderer.Shading, renderer.Bump, renderer.Texture) =
            (LightingState.Off, Shading.Smooth, null, null);
        (renderer.Fog, renderer.Blend, renderer.AlphaTest) = (FogState.Off, BlendState.Off, AlphaTest.Off);
        renderer.ColorMask = color is null ? ColorChannels.None : ColorChannels.All;
        renderer.Color = color?.ToVector4() ?? Vector4.One;
        (renderer.TexCoords, renderer.TextureEnvironment) =
            (TexCoordGeneration.Off, new TextureEnvironment(TextureFunction.Modulate));
        LoadTextureMatrix(Vector2.One, Vector2.Zero);
    }

    /// <summary>After <see cref="UsePlain"/>, leaves out the pixels where a mesh's texture is clear.</summary>
    /// <param name="item">The mesh.</param>
    /// <param name="isCut">Whether to do so.</param>
    /// <param name="keepColor">Whether colour is being drawn, which the texture must then not tint.</param>
    public void UseCutOut(DrawItem item, bool isCut, bool keepColor = false)
    {
        if (!isCut || item.Texture is null)
        {
            (_renderer.Texture, _renderer.AlphaTest) = (null, AlphaTest.Off);
            return;
        }

        UseTexture(item);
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

    public FogState FogOf(DrawItem item) => item.Material.Fog ? Atmosphere.Fog : FogState.Off;

    private void ForgetState()
    {
        (_isSectioned, _boundCount) = (true, Renderer.MaxLights);
        Array.Fill(_bound, (-1, default, default));
    }
}
