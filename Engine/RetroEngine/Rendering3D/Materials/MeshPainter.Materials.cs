using RetroEngine.Raster;

namespace RetroEngine;

/// <content>Materials as fixed-function state.</content>
internal sealed partial class MeshPainter
{
    // What is in each of the renderer's lights, since neighbouring meshes mostly want the same ones.
    private readonly (int Index, Vector4 Diffuse, Vector4 Specular)[] _bound =
        new (int, Vector4, Vector4)[Renderer.MaxLights];
    private int _boundCount;
    private Vector4[] _fadedColors = [];

    /// <summary>
    /// Lights, textures, fogs and blends as a mesh's material says, but leaves depth and stencil alone.
    /// </summary>
    public void UseMaterial(DrawPass3D view, DrawItem item, MeshGeometry? geometry, float opacity = 1)
    {
        ref readonly var material = ref item.Material;
        var color = material.Color.ToVector4() with { W = material.Color.A * opacity };
        _renderer.ColorMask = ColorChannels.All;
        UseTexture(item);
        UseLighting(view, item, color, hasColors: geometry is { Colors.IsEmpty: false });

        // Fog must take light that is added, or a stain, to nothing rather than to its own colour.
        var fog = FogOf(item);
        (_renderer.Blend, _renderer.Fog) = item.Blend switch
        {
            MaterialBlend.Alpha => (BlendState.Alpha, fog),
            MaterialBlend.Additive => (BlendState.Additive, fog with { Color = Vector4.Zero }),
            MaterialBlend.Multiply => (BlendState.Multiply, fog with { Color = Vector4.One }),
            _ => (BlendState.Off, fog),
        };
        _renderer.AlphaTest = item.Blend == MaterialBlend.Cut
            ? new AlphaTest(Comparison.GreaterOrEqual, material.AlphaCut)
            : AlphaTest.Off;
    }

    /// <summary>
    /// Draws triangles with their vertex colours, whose alpha takes the material's place and so is scaled here.
    /// </summary>
    public void DrawFaded(DrawPass3D view, MeshGeometry geometry, float alpha)
    {
        var colors = geometry.Colors;
        if (colors.IsEmpty || alpha >= 1)
        {
            if (geometry.Prepared is { } mesh)
            {
                view.Renderer.Draw(mesh);
            }

            return;
        }

        if (_fadedColors.Length < colors.Length)
        {
            _fadedColors = new Vector4[colors.Length];
        }

        for (int i = 0; i < colors.Length; i++)
        {
            _fadedColors[i] = colors[i] * new Vector4(1, 1, 1, alpha);
        }

        var vertices = new VertexArrays(
            geometry.Positions, geometry.Normals, geometry.TexCoords, _fadedColors.AsSpan(0, colors.Length));
        view.Renderer.Draw(PrimitiveType.Triangles, vertices, geometry.Indices);
    }

    private void UseTexture(DrawItem item)
    {
        ref readonly var material = ref item.Material;
        _renderer.Texture = item.Texture;
        if (item.Texture is null && (material.Bump ?? material.NormalMap) is null)
        {
            return;
        }

        var filter = material.Filter == MaterialFilter.Auto ? Look.Filter : material.Filter;
        var mipmaps = Look.Mipmaps ? MipmapFilter.Nearest : MipmapFilter.None;
        _renderer.Sampler = new Sampler(
            filter switch
            {
                MaterialFilter.Linear or MaterialFilter.Trilinear => TextureFilter.Linear,
                MaterialFilter.ThreePoint => TextureFilter.ThreePoint,
                _ => TextureFilter.Nearest,
            },
            filter == MaterialFilter.Trilinear ? MipmapFilter.Linear : mipmaps,
            material.Wrap);
        if (_renderer.TextureEnvironment.Function != TextureFunction.Modulate)
        {
            _renderer.TextureEnvironment = new TextureEnvironment(TextureFunction.Modulate);
        }

        // Two widths are a whole period of every wrap, and keeping within them keeps the precision.
        var offset = material.UvOffset
            + new Vector2((float)(Seconds * material.UvScroll.X % 2), (float)(Seconds * material.UvScroll.Y % 2));
        bool isChrome = material.UvMode == UvMode.SphereMap;
        _renderer.TexCoords = isChrome ? TexCoordGeneration.SphereMap : TexCoordGeneration.Off;
        LoadTextureMatrix(
            material.UvScale * new Vector2(1, isChrome ? -1 : 1), offset + new Vector2(0, isChrome ? 1 : 0));
    }

    private void LoadTextureMatrix(Vector2 scale, Vector2 offset)
    {
        var matrix = Matrix4x4.Create(
            Vector4.UnitX * scale.X, Vector4.UnitY * scale.Y, Vector4.UnitZ, new Vector4(offset, 0, 1));
        if (matrix != _renderer.TextureMatrix.Current)
        {
            _renderer.TextureMatrix.Load(matrix);
        }
    }

    private void UseLighting(DrawPass3D view, DrawItem item, Vector4 color, bool hasColors)
    {
        ref readonly var material = ref item.Material;
        bool isUnlit = material.Shading == MaterialShading.Unlit;
        var emission = material.Emission.ToVector4() with { W = 0 };
        _renderer.Bump = isUnlit ? null : textures.BumpOf(material);
        _renderer.Shading = material.Shading switch
        {
            MaterialShading.Flat => Shading.Flat,
            MaterialShading.Phong => Shading.Phong,
            _ => Shading.Smooth,
        };
        if (isUnlit && (!hasColors || (color + emission).AsVector3() == Vector3.One))
        {
            (_renderer.Lighting, _renderer.Color) = (LightingState.Off, color + emission);
            return;
        }

        // Vertex colours replace the material's, so the material's goes into the lights instead.
        var tint = hasColors ? color with { W = 1 } : Vector4.One;
        _renderer.Lighting = new LightingState
        {
            Ambient = (isUnlit ? Vector4.One : Atmosphere.Ambient.ToVector4()) * tint,
            TwoSided = material.DoubleSided || item.Section is { Cap.A: 0 },
            LocalViewer = material.HasHighlights && view.Camera.OrthographicSize <= 0,
            SeparateSpecular = material.HasHighlights && item.Texture is not null,
            ColorMaterial = hasColors ? ColorMaterial.AmbientAndDiffuse : ColorMaterial.None,
        };
        var surface = new SurfaceMaterial
        {
            Ambient = color,
            Diffuse = color,
            Specular = material.Specular.ToVector4(),
            Emission = emission with { W = 1 },
            Shininess = Math.Clamp(material.Shininess, 0, 128),
        };
        if (surface != _renderer.Material)
        {
            _renderer.Material = surface;
        }

        BindLights(view, item.Lights, tint);
    }

    private void BindLights(DrawPass3D view, in LightChoice choice, Vector4 tint)
    {
        for (int slot = 0; slot < choice.Count; slot++)
        {
            var (index, share) = choice.Chosen[slot];
            var color = (lights[index].Color * share) with { W = 1 };
            if (_bound[slot] != (index, color * tint, color))
            {
                _bound[slot] = (index, color * tint, color);
                _renderer.SetEyeLight(slot, lights[index].InView(view.View, color * tint, color));
            }
        }

        for (int slot = choice.Count; slot < _boundCount; slot++)
        {
            _bound[slot].Index = -1;
            _renderer.SetEyeLight(slot, LightSource.Off);
        }

        _boundCount = choice.Count;
    }
}
