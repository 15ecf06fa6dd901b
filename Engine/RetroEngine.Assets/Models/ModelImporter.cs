namespace RetroEngine.Assets;

/// <summary>Reads glTF, GLB and OBJ models.</summary>
internal static class ModelImporter
{
    public static IReadOnlyList<string> Extensions { get; } = [".gltf", ".glb", ".obj"];

    public static ModelData Import(IFileReader files, string path) =>
        ContentPath.Extension(path) == ".obj" ? ObjReader.Read(files, path) : GltfReader.Read(files, path);
}
