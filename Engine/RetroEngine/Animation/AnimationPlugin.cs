namespace RetroEngine;

/// <summary>Clips, tweens and paths.</summary>
internal sealed class AnimationPlugin : IPlugin
{
    public void Build(App app)
    {
        var clips = new ClipSystem();
        var tweens = app.AddService(new TweenSystem());
        app.AddSystem(Phase.Animation, _ => clips.BeginTick(), whilePaused: true);
        app.AddSystem<AnimationPlayer>(Phase.Animation, clips.Update);
        app.AddSystem(Phase.Animation, tweens.Update, whilePaused: true);
        app.AddSystem<PathFollow3D>(Phase.Animation, PathFollow3D.Update);
        app.AddSystem<PathFollow2D>(Phase.Animation, PathFollow2D.Update);
        app.Tree.AddMethod<AnimationPlayer>("play", static call =>
        {
            ref var player = ref call.Target.Get<AnimationPlayer>();
            player.Play(call.Argument.Text ?? player.Clip ?? "");
        });
        app.Tree.AddMethod<AnimationPlayer>("stop", static call => call.Target.Get<AnimationPlayer>().Playing = false);
        app.GetService<ContentCheck>().Checks.Add(faults => ClipCheck.Run(app, faults));
    }
}
