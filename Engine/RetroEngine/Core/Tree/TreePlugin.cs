namespace RetroEngine;

/// <summary>Timers, and the methods that any connection in a scene file can call.</summary>
internal sealed class TreePlugin : IPlugin
{
    public void Build(App app)
    {
        app.AddSystem<SceneTimer>(Phase.Scripts, SceneTimer.Update, order: -100);

        var tree = app.Tree;
        tree.AddMethod<SceneTimer>("start", static call => call.Target.Get<SceneTimer>().Start());
        tree.AddMethod<SceneTimer>("stop", static call => call.Target.Get<SceneTimer>().Running = false);
        tree.AddMethod("show", static call => call.Target.SetVisible(true));
        tree.AddMethod("hide", static call => call.Target.SetVisible(false));
        tree.AddMethod("queue_free", static call => call.Target.QueueFree());
        var spawn = new SpawnMethod(app);
        tree.Freeing += spawn.Forget;
        tree.AddMethod("spawn", spawn.Call);
        tree.AddMethod("change_scene", call =>
            tree.ChangeScene(call.Argument.Text ?? "", new Transition(TransitionKind.Fade)));
        tree.AddMethod("pause", _ => tree.IsPaused = true);
        tree.AddMethod("resume", _ => tree.IsPaused = false);
        tree.AddMethod("quit", _ => app.Quit());
    }
}
