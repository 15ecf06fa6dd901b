namespace RetroEngine.Assets;

/// <summary>Primitives that are drawn together; each has one morph for each name.</summary>
internal sealed record ModelMesh(string Name, List<ModelPrimitive> Primitives, string[] MorphNames);
