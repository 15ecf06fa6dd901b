namespace RetroEngine;

/// <summary>What 2D and 3D share: the screen, textures, render targets, looks and scene transitions.</summary>
internal sealed class ScreenPlugin : IPlugin
{
    public void Build(App app)
    {
        var screen = app.AddService(new Screen(app));
        var targets = app.AddService(new RenderTargets(app));
        var look = app.AddService(new Look(app));
        var transitions = new TransitionPainter(app.Tree.Scenes, screen);
        app.Assets.AddLoader(TextureLoader.Load, [.. ImageImporter.Extensions]);

        app.AddSystem(Phase.Draw, _ => screen.BeginFrame(), int.MinValue);
        app.AddSystem(Phase.Draw, _ => targets.Draw(), RenderTargets.Order);
        app.AddSystem(Phase.Draw, _ => screen.Clear(screen.Background), DrawOrder.Clear);
        app.AddSystem(Phase.Draw, _ => transitions.DrawFade(), DrawOrder.Transition);
        app.AddSystem(Phase.Draw, _ => look.Finish(screen.Framebuffer), DrawOrder.Look);

        // After the look, which the old scene's last picture already has.
        app.AddSystem(Phase.Draw, _ => transitions.DrawDissolve(), DrawOrder.Look + 1);
        app.AddSystem(Phase.Draw, _ => screen.EndFrame(), int.MaxValue);
    }
}
