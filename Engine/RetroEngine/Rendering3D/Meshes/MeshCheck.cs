namespace RetroEngine;

/// <summary>
/// Finds, for <c>retro check</c>, the meshes and effects of every loaded scene that would silently draw nothing.
/// </summary>
internal static class MeshCheck
{
    public static void Run(App app, FaultList faults)
    {
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (FaultOf(app, node.Node) is { } fault)
            {
                faults.Warn(PlaceOf(node), $"'{node.Path}' {fault}");
            }
        }
    }

    private static SourceLocation PlaceOf(CheckedNode node)
    {
        if (node.Find<Mesh3D>() is not null)
        {
            return node.PlaceOf<Mesh3D>();
        }

        return node.Find<Mirror>() is not null ? node.PlaceOf<Mirror>() : node.PlaceOf<ShadowPlane>();
    }

    private static string? FaultOf(App app, SceneNode node)
    {
        var mesh = Find<Mesh3D>(app, node);
        bool needsSide = Find<Mirror>(app, node) is not null || Find<ShadowPlane>(app, node) is not null;
        int points = mesh?.Points?.Length ?? 0;
        return mesh switch
        {
            null when needsSide => "has a Mirror or a ShadowPlane but no Mesh3D; put it on the node with the flat mesh",
            { Mesh: null, Shape: MeshShape.Sphere or MeshShape.Capsule or MeshShape.Torus } when needsSide =>
                "has no flat side to be a Mirror or a ShadowPlane; for chrome use uv_mode = \"sphere_map\"",
            { Mesh: null, Shape: MeshShape.Revolution, Profile: null or { Length: < 2 } } =>
                "is a revolution, which needs a profile of two or more [radius, height] points",
            { Mesh: null, Shape: MeshShape.Revolution, Profile.Length: > Mesh3D.MaxProfilePoints } =>
                $"has a profile of which only the first {Mesh3D.MaxProfilePoints} points are used",
            { Mesh: null, Shape: MeshShape.Patch } when points > Mesh3D.MaxPatches * Mesh3D.PointsInPatch =>
                $"has patches of which only the first {Mesh3D.MaxPatches} are drawn; share them among several nodes",
            { Mesh: null, Shape: MeshShape.Patch } when points == 0 || points % Mesh3D.PointsInPatch != 0 =>
                $"is a patch, which needs 16 points for each piece, and has {points}",
            not null when node.Children.Values.Count(child => Find<Csg>(app, child) is not null) > 1 =>
                "has several children with Csg, and only one of them carves it",
            _ => null,
        };
    }

    private static T? Find<T>(App app, SceneNode node)
        where T : struct => node.Find(app.Components.Find(typeof(T))!) as T?;
}
