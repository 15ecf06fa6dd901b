using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Turns a model into nodes: one for each of its own, and one more for each material where a mesh has several.
/// </summary>
internal sealed class ModelScene(SceneBuilder scene, AssetContext file)
{
    private readonly ModelData _model = ModelImporter.Import(file, file.Path);
    private readonly List<string> _paths = [];
    private readonly Dictionary<ModelPrimitive, Asset<MeshGeometry>> _meshes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, Asset<Texture>> _textures = [];

    public void Build()
    {
        _model.Warnings.ForEach(scene.Faults.Add);
        scene.Set(".", new Transform3D());
        foreach (var node in _model.Nodes)
        {
            string path = scene.Add(node.Parent < 0 ? "." : _paths[node.Parent], node.Name);
            _paths.Add(path);
            scene.Set(path, PlaceOf(node));
        }

        foreach (var (node, path) in _model.Nodes.Zip(_paths))
        {
            AddMesh(node, path);
        }

        if (_model.Clips.Count > 0)
        {
            var clips = new ModelClips(_model, _paths, file.App.Components).Convert();
            scene.Set(".", new AnimationPlayer { Imported = clips });
        }
    }

    private static Transform3D PlaceOf(ModelNode node) =>
        new() { Position = node.Translation, Orientation = node.Rotation, Scale = node.Scale };

    private static Color ColorOf(Vector4 value) => new(value.X, value.Y, value.Z, value.W);

    /// <summary>The way from one node to another, given the paths of both from the model's root.</summary>
    private static string FromNode(string node, string target) =>
        string.Concat(Enumerable.Repeat("../", node.AsSpan().Count('/') + 1)) + target;

    private void AddMesh(ModelNode node, string path)
    {
        var parts = ModelMeshes.PartsOf(_model, node);
        if (parts is [{ Morphs.Length: > 0 } first, ..])
        {
            float[] weights = [.. first.Morphs.Select((_, i) => node.MorphWeights.ElementAtOrDefault(i))];
            scene.Set(path, new Morph { Weights = weights });
        }

        foreach (var part in parts)
        {
            var material = part.Material < 0 ? new ModelMaterial("Mesh") : _model.Materials[part.Material];
            string at = parts.Count == 1 ? path : scene.Add(path, material.Name);
            scene.Set(at, new Mesh3D { Mesh = MeshOf(part) });
            scene.Set(at, Convert(material));
            var skin = node.Skin >= 0 && part.Joints.Length > 0 ? _model.Skins[node.Skin] : null;
            if (skin is not null || part.Morphs.Length > 0)
            {
                NodePath[] joints = [.. (skin?.Joints ?? []).Select(joint => FromNode(at, _paths[joint]))];
                var binding = new SkinBinding(part, joints, skin?.InverseBindMatrices ?? [], at == path ? "." : "..");
                scene.Set(at, new Skin { Binding = binding });
            }
        }
    }

    private Asset<MeshGeometry> MeshOf(ModelPrimitive part)
    {
        if (!_meshes.TryGetValue(part, out var mesh))
        {
            mesh = new Asset<MeshGeometry>(ModelMeshes.GeometryOf(part), $"{file.Path}#mesh{_meshes.Count}");
            _meshes.Add(part, mesh);
        }

        return mesh;
    }

    private Asset<Texture>? TextureOf(ModelTexture? texture)
    {
        if (texture is not { Image: var index })
        {
            return null;
        }

        if (!_textures.TryGetValue(index, out var asset))
        {
            var image = _model.Images[index];
            asset = image.Path is { } path
                ? file.App.Assets.Load<Texture>(path)
                : new Asset<Texture>(TextureLoader.FromImage(image.Image, file.Path), $"{file.Path}#image{index}");
            _textures.Add(index, asset);
        }

        return asset;
    }

    private Material Convert(ModelMaterial material) => new()
    {
        Color = ColorOf(material.Color),
        Texture = TextureOf(material.Texture),
        NormalMap = TextureOf(material.NormalTexture),
        Emission = ColorOf(new Vector4(material.Emission, 1)),
        Specular = ColorOf(new Vector4(material.Specular, 1)),
        Shininess = material.Shininess,
        Shading = material.Unlit ? MaterialShading.Unlit : default,
        Filter = material.Texture?.Nearest == true ? MaterialFilter.Nearest : MaterialFilter.Auto,
        Wrap = material.Texture?.WrapU switch
        {
            ModelWrap.Clamp when material.Texture.WrapV == ModelWrap.Clamp => TextureWrap.ClampToEdge,
            ModelWrap.Mirror => TextureWrap.MirroredRepeat,
            _ => TextureWrap.Repeat,
        },
        Blend = material.Alpha switch
        {
            ModelAlpha.Cutout => MaterialBlend.Cut,
            ModelAlpha.Blend => MaterialBlend.Alpha,
            _ => MaterialBlend.Opaque,
        },
        AlphaCut = Math.Clamp(material.AlphaCutoff, 0, 1),
        DoubleSided = material.DoubleSided,
    };
}
