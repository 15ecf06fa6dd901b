using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Turns a material's texture and lighting into the renderer's state.</summary>
internal static class MaterialState
{
    private const float MaxShininess = 128;

    /// <summary>Sets the texture, how it is sampled, and where its coordinates stand at a time.</summary>
    public static void UseTexture(Renderer renderer, DrawItem item, LookSettings look, double seconds)
    {
        ref readonly var material = ref item.Material;
        renderer.Texture = item.Texture;
        if (item.Texture is null && !material.HasBumps)
        {
            return;
        }

        renderer.Sampler = SamplerOf(material, look);
        if (renderer.TextureEnvironment.Function != TextureFunction.Modulate)
        {
            renderer.TextureEnvironment = new TextureEnvironment(TextureFunction.Modulate);
        }

        // Two widths are a whole period of every wrap, and keeping within them keeps the precision.
        var rate = material.UvScroll;
        var offset = material.UvOffset + new Vector2((float)(seconds * rate.X % 2), (float)(seconds * rate.Y % 2));
        if (material.UvMode == UvMode.SphereMap)
        {
            // OpenGL's sphere map has its top at v = 1.
            renderer.TexCoords = TexCoordGeneration.SphereMap;
            LoadTextureMatrix(renderer, material.UvScale * new Vector2(1, -1), offset + Vector2.UnitY);
        }
        else
        {
            renderer.TexCoords = TexCoordGeneration.Off;
            LoadTextureMatrix(renderer, material.UvScale, offset);
        }
    }

    public static void LoadTextureMatrix(Renderer renderer, Vector2 scale, Vector2 offset)
    {
        var matrix = Matrix4x4.Create(
            Vector4.UnitX * scale.X, Vector4.UnitY * scale.Y, Vector4.UnitZ, new Vector4(offset, 0, 1));
        if (matrix != renderer.TextureMatrix.Current)
        {
            renderer.TextureMatrix.Load(matrix);
        }
    }

    /// <summary>The rasterizer's form of a material's bumps, if it has any and is lit.</summary>
    public static BumpMap? BumpOf(in Material material, TextureCache textures) => material switch
    {
        { Shading: MaterialShading.Unlit } => null,
        { NormalMap.Value: var map } => new BumpMap(textures.NormalsOf(map), material.BumpStrength),
        { Bump.Value: var heights } => new BumpMap(textures.SlopesOf(heights), material.BumpStrength),
        _ => null,
    };

    public static Shading ShadingOf(in Material material) => material.Shading switch
    {
        MaterialShading.Flat => Shading.Flat,
        MaterialShading.Phong => Shading.Phong,
        _ => Shading.Smooth,
    };

    /// <summary>Turns lighting on for a mesh, and sets how it answers to light.</summary>
    /// <param name="pass">The pass.</param>
    /// <param name="item">The mesh.</param>
    /// <param name="color">Its colour.</param>
    /// <param name="emission">The light that it gives off.</param>
    /// <param name="ambient">The light that reaches it from everywhere.</param>
    /// <param name="hasColors">Whether its vertices have colours, which take the place of its own.</param>
    public static void UseLighting(
        DrawPass3D pass, DrawItem item, Vector4 color, Vector4 emission, Vector4 ambient, bool hasColors)
    {
        ref readonly var material = ref item.Material;
        pass.Renderer.Lighting = new LightingState
        {
            Ambient = ambient,
            TwoSided = item.ShowsBothSides,
            LocalViewer = material.HasHighlights && pass.Camera.OrthographicSize <= 0,
            SeparateSpecular = material.HasHighlights && item.Texture is not null,
            ColorMaterial = hasColors ? ColorMaterial.AmbientAndDiffuse : ColorMaterial.None,
        };
        var surface = new SurfaceMaterial
        {
            Ambient = color,
            Diffuse = color,
            Specular = material.Specular.ToVector4(),
            Emission = emission with { W = 1 },
            Shininess = Math.Clamp(material.Shininess, 0, MaxShininess),
        };
        if (surface != pass.Renderer.Material)
        {
            pass.Renderer.Material = surface;
        }
    }

    private static Sampler SamplerOf(in Material material, LookSettings look)
    {
        var mipmaps = look.Mipmaps ? MipmapFilter.Nearest : MipmapFilter.None;
        return (material.Filter == MaterialFilter.Auto ? look.Filter : material.Filter) switch
        {
            MaterialFilter.Trilinear => new Sampler(TextureFilter.Linear, MipmapFilter.Linear, material.Wrap),
            MaterialFilter.Linear => new Sampler(TextureFilter.Linear, mipmaps, material.Wrap),
            MaterialFilter.ThreePoint => new Sampler(TextureFilter.ThreePoint, mipmaps, material.Wrap),
            _ => new Sampler(TextureFilter.Nearest, mipmaps, material.Wrap),
        };
    }
}
