namespace RetroEngine.Lua;

/// <summary>From the screen to the world, and back.</summary>
internal static class ViewApi
{
    private const int SearchCost = 200;
    private const int PickCost = 4000;
    private const long PickCostPerMesh = 60;

    public static void Declare(ApiTable api)
    {
        api.Module("view", "What the cameras show.")
            .Function(
                "to_world(pixel: Vector): Vector",
                "The point of the 2D world at a pixel of the screen.",
                call => call.Return(call.App.View2D.ToWorld(call.Vector2(1))),
                SearchCost)
            .Function(
                "to_screen(point: Vector): Vector?",
                "The pixel at which a vec2 or vec3 shows; nil if it is behind the camera.",
                ToScreen,
                SearchCost)
            .Function(
                "ray_at(pixel: Vector): Vector, Vector",
                "The start and the direction of the 3D ray through a pixel.",
                RayAt,
                SearchCost);

        api.Module("graphics", "The 3D world as it is seen.")
            .Function(
                "pick(pixel: Vector): Hit?",
                "The first visible mesh at a pixel of the screen, whether or not it has a body.",
                Pick,
                PickCost);
    }

    private static View3D View(ScriptCall call) =>
        call.App.View3D ?? throw new ScriptException("the scene has no visible Camera3D");

    private static int ToScreen(ScriptCall call)
    {
        var pixel = call.Is3D(1) ? View(call).ToScreen(call.Vector3(1)) : call.App.View2D.ToScreen(call.Vector2(1));
        return pixel is { } shown ? call.Return(shown) : call.ReturnNil();
    }

    private static int RayAt(ScriptCall call)
    {
        var ray = View(call).RayAt(call.Vector2(1));
        call.Host.Vectors.Push(call.Lua, ray.Origin);
        call.Host.Vectors.Push(call.Lua, ray.Direction);
        return 2;
    }

    private static int Pick(ScriptCall call)
    {
        call.Host.Sandbox.Spend(call.App.Tree.With<Mesh3D>().Count * PickCostPerMesh);
        return call.App.Graphics3D.Pick(call.Vector2(1)) is { } hit ? call.Return(hit) : call.ReturnNil();
    }
}
