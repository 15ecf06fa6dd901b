namespace RetroEngine.Lua;

/// <summary>Paths over navigation grids and waypoints.</summary>
internal static class NavigationApi
{
    private const int CostPerPlace = 10;

    public static void Declare(ApiTable api) => api
        .Module("navigation", "Paths over the scene's navigation grids and waypoints.")
        .Function(
            "find_path(from: Vector, to: Vector): Vector[]?",
            "The points of the 2D or 3D world to walk through, the target last; nil if there is no way.",
            FindPath,
            cost: 200);

    private static int FindPath(ScriptCall call)
    {
        call.Host.Sandbox.Spend(LargestMap(call) * CostPerPlace);
        if (call.Is3D(1))
        {
            var path3D = call.Scratch<Vector3>();
            return call.App.Navigation.FindPath(call.Vector3(1), call.Vector3(2), path3D)
                ? call.ReturnList(path3D, static (call, point) => call.Return(point))
                : call.ReturnNil();
        }

        var path2D = call.Scratch<Vector2>();
        return call.App.Navigation.FindPath(call.Vector2(1), call.Vector2(2), path2D)
            ? call.ReturnList(path2D, static (call, point) => call.Return(point))
            : call.ReturnNil();
    }

    /// <summary>The places that a search could visit, and the grids among which it looks for its map.</summary>
    private static long LargestMap(ScriptCall call)
    {
        var tree = call.App.Tree;
        long places = tree.With<Waypoint>().Count;
        foreach (var node in tree.With<NavigationGrid2D>())
        {
            places = Math.Max(places, CellsOf(node.Get<NavigationGrid2D>().Size)) + 1;
        }

        foreach (var node in tree.With<NavigationGrid3D>())
        {
            places = Math.Max(places, CellsOf(node.Get<NavigationGrid3D>().Size)) + 1;
        }

        return places;
    }

    private static long CellsOf(Vector2I size) => (long)size.X * size.Y;
}
