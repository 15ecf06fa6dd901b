namespace RetroEngine;

/// <summary>The 3D world: its meshes, lights, cameras and effects.</summary>
internal sealed class Rendering3DPlugin : IPlugin
{
    /// <summary>The place in <see cref="Phase.Draw"/> at which the frame's meshes are measured.</summary>
    public const int MeasureOrder = RenderTargets.Order - 1;

    public void Build(App app)
    {
        var graphics = app.AddService(new Graphics3D(app));
        var statistics = new StatisticsOverlay(app);
        app.GetService<ContentCheck>().Checks.Add(faults => MeshCheck.Run(app, faults));

        app.AddSystem(Phase.Draw, _ => graphics.BeginFrame(), MeasureOrder);
        bool wasDrawn = false;
        app.AddSystem(Phase.Draw, _ => wasDrawn = graphics.Draw(app.Screen.Renderer), DrawOrder.World3D);

        // Before the 2D world and the UI, whose text has to stay sharp.
        app.AddSystem(Phase.Draw, _ => app.Look.Soften(app.Screen.Framebuffer, wasDrawn), DrawOrder.World2D - 1);
        app.AddSystem(Phase.Draw, _ => statistics.Draw(), DrawOrder.Overlay);
    }
}
