namespace RetroEngine.Lua;

/// <summary>Paths over navigation grids and waypoints.</summary>
internal static class NavigationApi
{
    private const int StepCost = 5;

    public static void Declare(ApiTable api) => api
        .Module("navigation", "Paths over the scene's navigation grids and waypoints.")
        .Function(
            "find_path(from: Vector, to: Vector): Vector[]?",
            "The points of the 2D or 3D world to walk through, the target last; nil if there is no way.",
            PhysicsApi.Metered(FindPath),
            cost: 200);

    // A grid first asks physics about the cells that have changed; the search is paid for by the places that it saw.
    private static int FindPath(ScriptCall call)
    {
        var start = call.Is3D(1) ? call.Vector3(1) : new Vector3(call.Vector2(1), 0);
        var map = call.App.Navigation.MapAt(start, flat: !call.Is3D(1));
        long before = map?.Steps ?? 0;
        int results = PushPath(call);
        call.Host.Sandbox.Spend(((map?.Steps ?? 0) - before) * StepCost);
        return results;
    }

    private static int PushPath(ScriptCall call)
    {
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
}
