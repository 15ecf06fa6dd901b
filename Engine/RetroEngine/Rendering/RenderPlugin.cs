namespace RetroEngine;

/// <summary>The screen, textures, the 3D world, scene transitions and looks.</summary>
internal sealed class RenderPlugin : IPlugin
{
    public void Build(App app)
    {
        var screen = app.AddService(new Screen(app));
        var world = app.AddService(new Graphics3D(app));
        var look = app.AddService(new Look(app));
        var transitions = new TransitionPainter(app.Tree.Scenes, screen);
        var statistics = new StatisticsOverlay(app);
        app.Assets.AddLoader(TextureLoader.Load, TextureLoader.Suffixes);
        app.GetService<ContentCheck>().Checks.Add(faults => MeshCheck.Run(app, faults));

        app.AddSystem(Phase.Draw, _ => screen.BeginFrame(), int.MinValue);
        app.AddSystem(Phase.Draw, _ => world.BeginFrame(), DrawOrder.Clear - 1);
        app.AddSystem(Phase.Draw, _ => screen.Clear(world.Background), DrawOrder.Clear);
        app.AddSystem(Phase.Draw, _ => world.Draw(screen.Renderer), DrawOrder.World3D);

        // Before the 2D world and the UI, whose text has to stay sharp.
        app.AddSystem(Phase.Draw, _ => look.Soften(screen.Framebuffer, world.WasDrawn), DrawOrder.World2D - 1);
        app.AddSystem(Phase.Draw, _ => transitions.DrawFade(), DrawOrder.Transition);
        app.AddSystem(Phase.Draw, _ => look.Finish(screen.Framebuffer), DrawOrder.Look);

        // After the look, which the old scene's last picture already has.
        app.AddSystem(Phase.Draw, _ => transitions.DrawDissolve(), DrawOrder.Look + 1);
        app.AddSystem(Phase.Draw, _ => statistics.Draw(), DrawOrder.Overlay);
        app.AddSystem(Phase.Draw, _ => screen.EndFrame(), int.MaxValue);
    }
}
