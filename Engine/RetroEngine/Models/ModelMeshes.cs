namespace RetroEngine;

/// <summary>A model's triangles, as the engine's meshes.</summary>
internal static class ModelMeshes
{
    /// <summary>The parts of a node's mesh that are triangles; points and lines are not drawn.</summary>
    public static List<ModelPrimitive> PartsOf(ModelData model, ModelNode node) => node.Mesh < 0
        ? []
        : [.. model.Meshes[node.Mesh].Primitives
            .Where(part => part is { Topology: ModelTopology.Triangles, Indices.Length: > 0 })];

    public static MeshGeometry GeometryOf(ModelPrimitive part) =>
        new(part.Positions, part.Indices, part.Normals, part.TexCoords, part.Colors);
}
