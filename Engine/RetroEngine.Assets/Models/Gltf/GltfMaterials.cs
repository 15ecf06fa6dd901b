using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Brings glTF's physically based materials down to colour, texture and highlight.</summary>
internal sealed class GltfMaterials(GltfDocument document, GltfAccessors accessors, ModelTextures textures)
{
    public ModelMaterial Read(Material source)
    {
        var color = ColorChannel(source);
        var surface = source.FindChannel("MetallicRoughness");
        var emission = source.FindChannel("Emissive");
        float gloss = 1 - Math.Clamp(surface?.GetFactor("RoughnessFactor") ?? 1, 0, 1);
        return new ModelMaterial(source.Name ?? "")
        {
            Color = Srgb.FromLinear(color?.Color ?? Vector4.One),

            // With a map, the factor is usually white and only the map says which parts glow.
            Emission = emission is { Texture: null } glow ? Srgb.FromLinear(glow.Color).AsVector3() : Vector3.Zero,
            Specular = new Vector3(gloss * gloss),
            Shininess = ModelMaterial.MaxShininess * gloss * gloss,
            Texture = TextureOf(color),
            NormalTexture = TextureOf(source.FindChannel("Normal")),
            Alpha = source.Alpha switch
            {
                AlphaMode.MASK => ModelAlpha.Cutout,
                AlphaMode.BLEND => ModelAlpha.Blend,
                _ => ModelAlpha.Opaque,
            },
            AlphaCutoff = source.AlphaCutoff,
            DoubleSided = source.DoubleSided,
            Unlit = source.Unlit,
        };
    }

    /// <summary>The coordinates that the colour texture uses, with its transform applied.</summary>
    public Vector2[] TexCoords(MeshPrimitive primitive)
    {
        var channel = primitive.Material is { } material ? ColorChannel(material) : null;
        int set = channel?.TextureTransform?.TextureCoordinateOverride ?? channel?.TextureCoordinate ?? 0;
        var coordinates = accessors.Vector2s(primitive.GetVertexAccessor($"TEXCOORD_{set}"));
        if (channel?.TextureTransform is not { } transform)
        {
            return coordinates;
        }

        accessors.Spend(coordinates.Length * 2L);
        (float sin, float cos) = ImportMath.SinCos(transform.Rotation);
        var uAxis = new Vector2(cos, -sin) * transform.Scale.X;
        var vAxis = new Vector2(sin, cos) * transform.Scale.Y;
        return Array.ConvertAll(coordinates, uv => (uAxis * uv.X) + (vAxis * uv.Y) + transform.Offset);
    }

    private static MaterialChannel? ColorChannel(Material material) =>
        material.FindChannel("Diffuse") ?? material.FindChannel("BaseColor");

    private static ModelWrap Wrap(TextureWrapMode? mode) => mode switch
    {
        TextureWrapMode.CLAMP_TO_EDGE => ModelWrap.Clamp,
        TextureWrapMode.MIRRORED_REPEAT => ModelWrap.Mirror,
        _ => ModelWrap.Repeat,
    };

    private ModelTexture? TextureOf(MaterialChannel? channel)
    {
        if (channel?.Texture is not { } texture || ImageOf(texture) is not { } image)
        {
            return null;
        }

        var sampler = texture.Sampler;
        bool? nearest = sampler?.MagFilter switch
        {
            TextureInterpolationFilter.NEAREST => true,
            TextureInterpolationFilter.LINEAR => false,
            _ => null,
        };
        return new ModelTexture(image, Wrap(sampler?.WrapS), Wrap(sampler?.WrapT), nearest);
    }

    /// <summary>The index of a texture's picture among the model's images, or null.</summary>
    private int? ImageOf(Texture texture)
    {
        // An extension names an image such as WebP. It cannot be read, but is tried for the sake of the warning.
        var json = document.Json.Items("textures")[texture.LogicalIndex];
        var sources = json.Items("extensions").Prepend(json).Select(owner => owner["source"]);
        if (sources.OfType<DataNode>().FirstOrDefault()?.AsInt() is not { } number)
        {
            return null;
        }

        var image = document.Json.Items("images")[number];
        if (image["uri"] is { } uri && !GltfDocument.IsData(uri))
        {
            return textures.FromFile(uri.Location, document.FileNameOf(uri));
        }

        return textures.FromBytes(image.Location, number, () => document.BytesOf(image));
    }
}
