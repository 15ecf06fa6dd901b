namespace RetroEngine;

/// <summary>
/// Makes a new scene's meshes ready in its first frame, those out of view too, so that none allocates or hitches when
/// it is first seen. What it has no time for is made ready on sight.
/// </summary>
internal sealed class MeshPreloader(SceneTree tree, DrawItems items, MeshLighting lighting, TextureCache textures)
{
    private const int MaxMeshes = 4096;
    private const int MaxVertices = 250_000;

    // For what is spawned later, and for particles.
    private const int SpareMeshes = 128;

    /// <returns>The number of meshes for which room has been made.</returns>
    public int Run(DrawPass3D camera)
    {
        HashSet<MeshGeometry> prepared = [];
        int meshes = 0;
        int vertices = 0;
        int mirrorDepth = 0;
        foreach (var node in tree.With<Mesh3D>())
        {
            if (meshes == MaxMeshes || vertices >= MaxVertices)
            {
                break;
            }

            if (node.Has<GlobalTransform3D>())
            {
                var item = items[node.Entity];
                var fine = Prepare(item);
                meshes++;
                vertices += prepared.Add(fine) ? fine.Positions.Length : 0;
                mirrorDepth = Math.Max(mirrorDepth, item.Mirror.Depth);
            }
        }

        int room = meshes + SpareMeshes;
        items.Reserve(room);
        for (var pass = camera; pass.Level <= Math.Min(mirrorDepth, Mirror.MaxDepth); pass = pass.Deeper)
        {
            pass.Queues.Reserve(room);
        }

        return room;
    }

    private static void PrepareSide(DrawItem item, MeshGeometry fine, MeshFace face)
    {
        var side = FlatSide.Likeliest(item, fine, face);
        _ = side.Face.Prepared;
        _ = side.Face.Uncolored;
        _ = side.Others.Prepared;
    }

    private MeshGeometry Prepare(DrawItem item)
    {
        var fine = lighting.Prepare(item);
        _ = fine.Prepared;

        // Shadows and halos are drawn from this.
        _ = item.Coarse.Uncolored;
        _ = MaterialState.BumpOf(item.Material, textures);
        if (item.Material.Style != MaterialStyle.Solid)
        {
            _ = fine.Variants.Edges;
        }

        if (item.Mirror.Strength > 0)
        {
            PrepareSide(item, fine, item.Mirror.Face);
        }

        if (item.ShadowPlane.Opacity > 0)
        {
            PrepareSide(item, fine, item.ShadowPlane.Face);
        }

        return fine;
    }
}
