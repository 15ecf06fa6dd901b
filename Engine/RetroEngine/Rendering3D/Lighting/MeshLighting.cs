using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gives a mesh its lights, and enough vertices for them to show.</summary>
internal sealed class MeshLighting(SceneLights lights, ShapeCache shapes)
{
    // Metres between vertices, and the most steps along one side.
    private static readonly (float Cell, float Most) ForPoints = (1, 48);
    private static readonly (float Cell, float Most) ForSpots = (0.2f, 128);

    /// <summary>The triangles to paint a mesh with.</summary>
    public MeshGeometry Prepare(DrawItem item)
    {
        if (item.Fine is null)
        {
            item.Lights = item.Material.Shading == MaterialShading.Unlit ? default : lights.Choose(item.Bounds);
            item.Fine = DetailOf(item) is { } detail ? Subdivide(item, detail.Cell, detail.Most) : item.Coarse;
        }

        return item.Fine;
    }

    private (float Cell, float Most)? DetailOf(DrawItem item)
    {
        ref readonly var material = ref item.Material;
        if (material.Subdivide > 0)
        {
            return (material.Subdivide, ForSpots.Most);
        }

        if (material.Shading != MaterialShading.Smooth || material.Style != MaterialStyle.Solid
            || (material.Bump ?? material.NormalMap) is not null)
        {
            return null;
        }

        bool varies = material.HasHighlights;
        for (int i = 0; i < item.Lights.Count; i++)
        {
            var kind = lights[item.Lights.Chosen[i].Index].Kind;
            varies |= kind == LightKind.Point;
            if (kind == LightKind.Spot)
            {
                return ForSpots;
            }
        }

        return varies && item.Lights.Count > 0 ? ForPoints : null;
    }

    private MeshGeometry Subdivide(DrawItem item, float cell, float most)
    {
        var scale = Matrices.ScaleOf(item.Matrix);
        if (item.Shape is not { } key)
        {
            // A mesh that is being deformed would have to be cut up again for every frame.
            return item.Coarse.Version > 0
                ? item.Coarse
                : item.Coarse.Variants.Finer(cell / PortableMath.Length(scale) * 1.75f);
        }

        if (key.Shape is MeshShape.Sphere or MeshShape.Capsule or MeshShape.Torus
            or MeshShape.Revolution or MeshShape.Patch)
        {
            return item.Coarse;
        }

        var cells = Vector3.Min(
            Vector3.MaxNumber(Vector3.Round(item.Coarse.Bounds.Size * scale / cell), Vector3.One), new Vector3(most));
        return cells == Vector3.One ? item.Coarse : shapes[key with { Cells = cells }];
    }
}
