namespace RetroEngine;

/// <summary>Gives skinned and morphed meshes triangles of their own, and poses those for each frame.</summary>
internal static class Skins
{
    // Each instance has its own copy of the vertices.
    private const int MaxVertices = 2_000_000;

    private static readonly QueryDescription Unskinned =
        new QueryDescription().WithAll<DeformedMesh, Hierarchy>().WithNone<Skin>();

    /// <summary>
    /// Binds new skins. That moves a node in storage, which changes the order of queries, so it is done in the tick
    /// and not left to whichever frame comes first.
    /// </summary>
    public static void Bind(App app)
    {
        foreach (var node in app.Tree.Matching(Unskinned))
        {
            node.Remove<DeformedMesh>();
        }

        int? vertices = null;
        foreach (var node in app.Tree.With<Skin>())
        {
            if (node.Get<Skin>() is not { Binding: { } binding, Deformer: null })
            {
                continue;
            }

            vertices ??= CountVertices(app);
            if (vertices + binding.Rest.Positions.Length > MaxVertices)
            {
                app.WarnOfLimit("skins and morphs bend 2,000,000 vertices in all, and further meshes stay rigid");
                continue;
            }

            var deformer = new Deformer(binding);
            vertices += binding.Rest.Positions.Length;
            node.Get<Skin>().Deformer = deformer;
            node.Set(new DeformedMesh(deformer.Geometry, deformer.PoseCopyNow));
        }
    }

    /// <summary>Runs for each frame, and not each tick, so that skins move as smoothly as their joints.</summary>
    public static void Pose(App app)
    {
        // The editor draws without ticking.
        if (app.Options.IsEditing)
        {
            Bind(app);
        }

        foreach (var node in app.Tree.With<Skin>())
        {
            if (node.TryGet(out GlobalTransform3D place) && place.IsVisible)
            {
                node.Get<Skin>().Deformer?.Pose(node, app.Time.Alpha);
            }
        }
    }

    private static int CountVertices(App app)
    {
        int vertices = 0;
        foreach (var node in app.Tree.With<Skin>())
        {
            vertices += node.Get<Skin>().Deformer?.Geometry.Positions.Length ?? 0;
        }

        return vertices;
    }
}
