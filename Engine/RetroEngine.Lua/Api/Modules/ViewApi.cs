namespace RetroEngine.Lua;

/// <summary>From the screen to the world, and back.</summary>
internal static class ViewApi
{
    private const int SearchCost = 200;

    public static void Declare(ApiTable api) => api.Module("view", "What the cameras show.")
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

    private static View3D View(ScriptCall call) => call.App.Graphics3D.Camera is { } camera
        ? new View3D(camera.Get<Camera3D>(), camera.GlobalMatrix3D, call.App.Project.Size)
        : throw new ScriptException("the scene has no visible Camera3D");

    private static int ToScreen(ScriptCall call) =>
        !call.Is(1, FieldKind.Vector3) ? call.Return(call.App.View2D.ToScreen(call.Vector2(1)))
        : View(call).ToScreen(call.Vector3(1)) is { } pixel ? call.Return(pixel)
        : call.Lua.ReturnNil();

    private static int RayAt(ScriptCall call)
    {
        var ray = View(call).RayAt(call.Vector2(1));
        return call.Return(ray.Origin) + call.Return(ray.Direction);
    }
}
