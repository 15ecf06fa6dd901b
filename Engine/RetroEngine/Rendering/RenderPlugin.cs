namespace RetroEngine;

/// <summary>The screen, textures, the 3D world, scene transitions and looks.</summary>
internal sealed class RenderPlugin : IPlugin
{
    public void Build(App app)
    {
        var screen = app.AddService(new Screen(app));
        app.AddService(new World3D(app));
        app.Assets.AddLoader(TextureLoader.Load, TextureLoader.Suffixes);
        app.AddProjectKey("display.look", value => value.AsText());
        app.AddSystem(Phase.Draw, _ => screen.BeginFrame(), int.MinValue);
        app.AddSystem(Phase.Draw, _ => screen.Clear(Color.Black), DrawOrder.Clear);
        app.AddSystem(Phase.Draw, _ => screen.EndFrame(), int.MaxValue);
    }
}
