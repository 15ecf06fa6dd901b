namespace RetroEngine;

/// <summary>The 2D world: its drawable components, cameras and passes.</summary>
internal sealed class Rendering2DPlugin : IPlugin
{
    public void Build(App app)
    {
        var cameras = app.AddService(new ScreenCameras2D(app));
        var world = app.AddService(new Renderer2D(app, cameras));
        world.Add<Shape2D>(new ShapePainter().Draw, Shape2D.Reach);
        world.Add<NinePatch2D>(NinePatch2D.Draw, NinePatch2D.Reach);
        world.Add<Sprite2D>(Sprite2D.Draw, Sprite2D.Reach);
        world.Add<AnimatedSprite2D>(AnimatedSprite2D.Draw);

        app.Assets.AddLoader(SpriteSheet.Load, [.. AsepriteImporter.Extensions]);
        app.AddSystem<AnimatedSprite2D>(Phase.Late, SpriteAnimator.Update, order: 100);
        app.GetService<ContentCheck>().Checks.Add(faults => SpriteAnimator.Check(app, faults));
        app.Tree.AddMethod<AnimatedSprite2D>("play", static call =>
        {
            ref var animation = ref call.Target.Get<AnimatedSprite2D>();
            animation.Play(call.Argument.Text ?? animation.Clip);
        });
        app.AddSystem(Phase.Animation, Parallax2D.Update, whilePaused: true);

        // Cameras wait until everything has moved, and a new scene has been entered.
        app.AddSystem(Phase.TickEnd, Cameras2D.Update, order: -100);
        app.Tree.AddMethod<Camera2D>("shake", static call => Shake(ref call.Target.Get<Camera2D>(), call.Argument));
        app.Tree.AddMethod<Camera2D>("snap", static call => call.Target.Get<Camera2D>().Snap());

        app.GetService<RenderTargets>().AddCamera<Camera2D>(world.DrawCamera);
        app.AddSystem(Phase.Draw, _ => world.DrawScreen(app.Screen.Renderer, Layers2D.Backdrop), DrawOrder.Backdrop);
        app.AddSystem(Phase.Draw, _ => world.DrawScreen(app.Screen.Renderer, Layers2D.Front), DrawOrder.World2D);
    }

    private static void Shake(ref Camera2D camera, Variant pixels)
    {
        const float Usual = 4;
        camera.Shake = Math.Max(camera.Shake, pixels.Kind == VariantKind.Number ? (float)pixels.Number : Usual);
    }
}
