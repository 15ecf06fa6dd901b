namespace RetroEngine;

/// <summary>Bends a model's mesh by its joints and morphs. The model brings it; without it the mesh is rigid.</summary>
[Component(IsModifier = true)]
internal struct Skin : IImported<Skin>
{
    internal SkinBinding? Binding;
    internal Deformer? Deformer;

    public readonly void CopyImportedTo(ref Skin live)
    {
        live.Binding = Binding;
        live.Deformer = null;
    }
}
