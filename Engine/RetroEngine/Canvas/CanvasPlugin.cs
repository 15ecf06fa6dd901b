namespace RetroEngine;

/// <summary>The pixel canvases of the screen and of nodes.</summary>
internal sealed class CanvasPlugin : IPlugin
{
    public void Build(App app)
    {
        var screen = app.AddService(new ScreenCanvas(app));
        app.AddService(new NodeCanvases(app));
        app.GetService<Renderer2D>().Add<Canvas2D>(Canvas2D.Draw);
        app.AddSystem(Phase.Draw, _ => screen.Draw(), DrawOrder.World2D + 1);
        app.Tree.Freeing += node =>
        {
            if (node == app.Tree.Scene && app.Tree.ScenePath is not null)
            {
                screen.Clear();
            }
        };
    }
}
