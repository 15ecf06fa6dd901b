namespace RetroEngine;

/// <summary>Bends a model's mesh by its joints and morphs. The model brings it; without it the mesh is rigid.</summary>
[Component(IsModifier = true)]
internal struct Skin : IImported<Skin>
{
    internal SkinBinding? Binding;
    private Deformer? _deformer;

    public readonly void CopyImportedTo(ref Skin live) => (live.Binding, live._deformer) = (Binding, null);

    /// <summary>
    /// Gives new skins their own meshes. That moves a node in storage, which the state's hash sees, so it is done in
    /// the tick and not left to whichever frame comes first.
    /// </summary>
    internal static void BindAll(App app)
    {
        foreach (var node in app.Tree.With<Skin>())
        {
            if (node.Get<Skin>() is { Binding: { } binding, _deformer: null })
            {
                var deformer = node.Get<Skin>()._deformer = new Deformer(binding);
                node.Set(new DeformedMesh(deformer.Geometry));
            }
        }
    }

    /// <summary>Runs for each frame, and not each tick, so that skins move as smoothly as their joints.</summary>
    internal static void DeformAll(App app)
    {
        // The editor draws without ticking.
        BindAll(app);
        foreach (var node in app.Tree.With<Skin>())
        {
            if (node.TryGet(out GlobalTransform3D place) && place.IsVisible)
            {
                node.Get<Skin>()._deformer?.Update(node, place.At(app.Time.Alpha));
            }
        }
    }
}

/// <summary>What every instance of one skinned or morphed mesh shares. Paths start at the mesh's node.</summary>
internal sealed record SkinBinding(
    ModelPrimitive Rest, NodePath[] Joints, Matrix4x4[] InverseBinds, NodePath MorphNode);
