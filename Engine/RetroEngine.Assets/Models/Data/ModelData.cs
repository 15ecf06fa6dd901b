namespace RetroEngine.Assets;

/// <summary>
/// A model in its file's own axes and units. Texture coordinates start at the image's top left, colours are sRGB,
/// front faces wind counter-clockwise, and every index in it is within range.
/// </summary>
internal sealed class ModelData
{
    /// <summary>The default scene's nodes, each after its parent.</summary>
    public List<ModelNode> Nodes { get; } = [];

    public List<ModelMesh> Meshes { get; } = [];

    public List<ModelMaterial> Materials { get; } = [];

    public List<ModelImage> Images { get; } = [];

    public List<ModelSkin> Skins { get; } = [];

    public List<ModelClip> Clips { get; } = [];

    /// <summary>What did not stop it from loading, such as a missing texture.</summary>
    public List<Fault> Warnings { get; } = [];

    public void Warn(SourceLocation where, string message) =>
        Warnings.Add(new Fault(where, message, FaultSeverity.Warning));
}
