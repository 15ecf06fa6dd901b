using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Turns a glTF document's default scene, skins and animations into <see cref="ModelData"/>.</summary>
internal static class GltfReader
{
    public static ModelData Read(IFileReader files, string path) =>
        LibraryGuard.Run(path, "glTF model", () => Convert(files, new GltfDocument(files, path), path));

    private static ModelData Convert(IFileReader files, GltfDocument document, string path)
    {
        var model = new ModelData();
        var accessors = new GltfAccessors(path);
        var materials = new GltfMaterials(document, accessors, new ModelTextures(files, model));
        model.Materials.AddRange(document.Root.LogicalMaterials.Select(materials.Read));

        var meshes = new GltfMeshes(accessors, materials);
        model.Meshes.AddRange(document.Root.LogicalMeshes.Zip(document.Json.Items("meshes"), meshes.Read));

        var nodes = new GltfNodes(document, model);
        nodes.AddAll();
        foreach (var (skin, json) in document.Root.LogicalSkins.Zip(document.Json.Items("skins")))
        {
            model.Skins.Add(ReadSkin(skin, json, nodes, accessors));
        }

        var clips = new GltfClips(document, accessors, nodes, model);
        model.Clips.AddRange(document.Json.Items("animations").Select(clips.Read));
        CheckJoints(model, accessors);
        return model;
    }

    private static ModelSkin ReadSkin(Skin skin, DataNode json, GltfNodes nodes, GltfAccessors accessors)
    {
        int[] joints = [.. skin.Joints.Select(joint => nodes.Numbers[joint])];
        var matrices = accessors.Matrices(skin.GetInverseBindMatricesAccessor());
        if (matrices.Length == 0)
        {
            return new ModelSkin(joints, [.. Enumerable.Repeat(Matrix4x4.Identity, joints.Length)]);
        }

        return matrices.Length >= joints.Length
            ? new ModelSkin(joints, matrices[..joints.Length])
            : throw json.Fault("this skin has more joints than matrices; export the model again");
    }

    private static void CheckJoints(ModelData model, GltfAccessors accessors)
    {
        var pairs = model.Nodes.Where(node => node.Skin >= 0).Select(node => (node.Mesh, node.Skin)).Distinct();
        foreach (var (mesh, skin) in pairs)
        {
            var count = new Vector4(model.Skins[skin].Joints.Length);
            var joints = model.Meshes[mesh].Primitives.SelectMany(primitive => primitive.Joints);
            if (!joints.All(four => Vector4.GreaterThanOrEqualAll(four, default) && Vector4.LessThanAll(four, count)))
            {
                throw accessors.Fault($"mesh {mesh} uses a joint that its skin does not have");
            }
        }
    }
}
