namespace RetroEngine;

/// <summary>Clips, tweens and paths.</summary>
internal sealed class AnimationPlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddSystem<AnimationPlayer>(Phase.Animation, Playback.Update);
        app.AddSystem(Phase.Animation, app.AddService(new TweenSystem()).Update, whilePaused: true);
        app.AddSystem<PathFollow3D>(Phase.Animation, PathFollow3D.Update);
        app.AddSystem<PathFollow2D>(Phase.Animation, PathFollow2D.Update);
        app.Tree.AddMethod<AnimationPlayer>("play", static call =>
            call.Target.Get<AnimationPlayer>().Play(call.Argument.Text ?? call.Target.Get<AnimationPlayer>().Clip));
        app.Tree.AddMethod<AnimationPlayer>("stop", static call => call.Target.Get<AnimationPlayer>().Playing = false);
        app.GetService<ContentCheck>().Checks.Add(faults => ClipCheck.Run(app, faults));
    }
}
