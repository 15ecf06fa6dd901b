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

    public static List<ModelPrimitive> TrianglesOf(ModelData model, ModelNode node) => node.Mesh < 0
        ? []
        : model.Meshes[node.Mesh].Primitives.FindAll(part =>
            part is { Topology: ModelTopology.Triangles, Indices.Length: > 0 });

    public void Build()
    {
        _model.Warnings.ForEach(scene.Faults.Add);
        scene.Set(".", new Transform3D());
        foreach (var node in _model.Nodes)
        {
            _paths.Add(scene.Add(node.Parent < 0 ? "." : _paths[node.Parent], node.Name));
            scene.Set(
                _paths[^1],
                new Transform3D { Position = node.Translation, Orientation = node.Rotation, Scale = node.Scale });
        }

        foreach (var (node, path) in _model.Nodes.Zip(_paths))
        {
            AddMesh(node, path);
        }

        if (_model.Clips.Count > 0)
        {
            scene.Set(
                ".", new AnimationPlayer { Imported = new ModelClips(_model, _paths, file.App.Components).Convert() });
        }
    }

    private static Color ColorOf(Vector4 value) => new(value.X, value.Y, value.Z, value.W);

    private static string FromNode(string node, string target) =>
        string.Concat(Enumerable.Repeat("../", node.AsSpan().Count('/') + 1)) + target;

    private void AddMesh(ModelNode node, string path)
    {
        var parts = TrianglesOf(_model, node);
        if (parts is [{ Morphs.Length: > 0 } first, ..])
        {
            scene.Set(
                path,
                new Morph { Weights = [.. first.Morphs.Select((_, i) => node.MorphWeights.ElementAtOrDefault(i))] });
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
                scene.Set(
                    at,
                    new Skin
                    {
                        Binding =
                            new SkinBinding(part, joints, skin?.InverseBindMatrices ?? [], at == path ? "." : "..")
                    });
            }
        }
    }

    private Asset<MeshGeometry> MeshOf(ModelPrimitive part) => _meshes.GetValueOrDefault(part) ?? (_meshes[part] = new(
        new MeshGeometry(part.Positions, part.Indices, part.Normals, part.TexCoords, part.Colors),
        $"{file.Path}#mesh{_meshes.Count}"));

    private Asset<Texture>? TextureOf(ModelTexture? texture) => texture is not { Image: var index } ? null
        : _textures.GetValueOrDefault(index) ?? (_textures[index] = _model.Images[index].Path is { } path
            ? file.App.Assets.Load<Texture>(path)
            : new(TextureLoader.FromImage(_model.Images[index].Image, file.Path), $"{file.Path}#image{index}"));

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
