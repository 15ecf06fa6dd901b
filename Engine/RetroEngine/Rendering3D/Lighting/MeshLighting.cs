using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gives a mesh its lights, and enough vertices for them to show.</summary>
internal sealed class MeshLighting(SceneLights lights, ShapeCache shapes)
{
    // About the length of a scale of (1, 1, 1).
    private const float UnitScaleLength = 1.75f;

    private static readonly Detail ForPoints = new(Cell: 1, MaxCells: 48);
    private static readonly Detail ForSpots = new(Cell: 0.2f, MaxCells: 128);

    /// <summary>The triangles to paint a mesh with.</summary>
    public MeshGeometry Prepare(DrawItem item)
    {
        if (item.Fine is null)
        {
            item.Lights = item.Material.Shading == MaterialShading.Unlit ? default : lights.Choose(item.Bounds);
            item.Fine = DetailOf(item) is { } detail ? Subdivide(item, detail) : item.Coarse;
        }

        return item.Fine;
    }

    private Detail? DetailOf(DrawItem item)
    {
        ref readonly var material = ref item.Material;
        if (material.Subdivide > 0)
        {
            return ForSpots with { Cell = material.Subdivide };
        }

        if (material.Shading != MaterialShading.Smooth || material.Style != MaterialStyle.Solid || material.HasBumps)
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

    private MeshGeometry Subdivide(DrawItem item, Detail detail)
    {
        var scale = Matrices.ScaleOf(item.Matrix);
        if (item.Shape is not { } key)
        {
            // A mesh that is being deformed would have to be cut up again for every frame.
            return item.Coarse.Version > 0
                ? item.Coarse
                : item.Coarse.Variants.Finer(detail.Cell / PortableMath.Length(scale) * UnitScaleLength);
        }

        bool hasFlatFaces = key.Shape is not (
            MeshShape.Sphere or MeshShape.Capsule or MeshShape.Torus or MeshShape.Revolution or MeshShape.Patch);
        if (!hasFlatFaces)
        {
            return item.Coarse;
        }

        var wanted = Vector3.Round(item.Coarse.Bounds.Size * scale / detail.Cell);
        var cells = Vector3.Min(Vector3.MaxNumber(wanted, Vector3.One), new Vector3(detail.MaxCells));
        return cells == Vector3.One ? item.Coarse : shapes.Get(key with { Cells = cells }) ?? item.Coarse;
    }

    /// <param name="Cell">The metres between vertices.</param>
    /// <param name="MaxCells">The most steps along one side.</param>
    private readonly record struct Detail(float Cell, float MaxCells);
}
