namespace Mirrorkeep;

/// <summary>
/// The whole game: its services, its systems in the order in which they run, and what scenes may call.
/// </summary>
public sealed class MirrorkeepPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Build(App app)
    {
        app.AddService(new Progress(app));
        app.AddService(new Adventure(app));
        app.Tree.SceneEntered += _ => EnterScene(app);
        AddSystems(app);
        AddMethods(app.Tree, app.Adventure);
        app.Mods.AddFolder(SampleModsFolder(app), onByDefault: false);
    }

    // A scene is put as the player left it before the hero arrives.
    private static void EnterScene(App app)
    {
        Switch.Restore(app);
        app.Progress.FreeMarked<Pickup>();
        app.Progress.FreeMarked<King>();
        PushBlock.Restore(app);
        Gate.Restore(app);
        app.Adventure.Arrive();
        Shown.Apply(app);
        Tally.Fill(app);
    }

    private static void AddSystems(App app)
    {
        app.AddSystem(Phase.Update, _ => app.Adventure.Update());
        app.AddSystem<Hero>(Phase.Update, HeroControl.Update);

        app.AddSystem<Shuttle>(Phase.Update, Shuttle.Update);
        app.AddSystem<Sinker>(Phase.Update, Sinker.Update);
        app.AddSystem<Spring>(Phase.Update, Spring.Update);
        app.AddSystem<Phantom>(Phase.Update, Phantom.Update);
        app.AddSystem<PushBlock>(Phase.Update, PushBlock.Update);
        app.AddSystem<Checkpoint>(Phase.Update, Checkpoint.Update);
        app.AddSystem<Gate>(Phase.Update, Gate.Update);
        app.AddSystem<Pickup>(Phase.Update, Pickup.Update);
        app.AddSystem<Door>(Phase.Update, Door.Update);

        app.AddSystem<Hopper>(Phase.Update, Hopper.Update);
        app.AddSystem<Ghost>(Phase.Update, Ghost.Update);
        app.AddSystem<King>(Phase.Update, KingFight.Update);
        app.AddSystem<Bolt>(Phase.Update, Bolt.Update);
        app.AddSystem<Shockwave>(Phase.Update, Shockwave.Update);
        app.AddSystem<Hazard>(Phase.Update, Hazard.Update);

        app.AddSystem<Mist>(Phase.Update, Mist.Update);
        app.AddSystem<Flicker>(Phase.Update, Flicker.Update);

        // These run after the physics has moved the hero.
        app.AddSystem<Hero>(Phase.Late, HeroLooks.Update);
        app.AddSystem<FollowCamera>(Phase.Late, FollowCamera.Update);
        app.AddSystem(Phase.Late, SeeThrough.UpdateAll);
        app.AddSystem<Hud>(Phase.Late, Hud.Update);
    }

    private static void AddMethods(SceneTree tree, Adventure adventure)
    {
        tree.AddMethod("new_game", _ => adventure.StartAnew());
        tree.AddMethod("continue_game", _ => adventure.Continue());
        tree.AddMethod("travel", signal => adventure.Travel(signal.Argument.Text ?? ""));
        tree.AddMethod("leave_game", _ => adventure.Leave());
        tree.AddMethod("finish_game", _ => adventure.Finish());
        tree.AddMethod("cue", signal => signal.Target.PlayCue(signal.Argument.Text ?? ""));
        tree.AddMethod<Hero>("hurt", signal => HeroHealth.Hurt(signal.Target, signal.Source.GlobalPosition3D));
        tree.AddMethod<Switch>("turn_on", signal => Switch.TurnOn(signal.Target));
        tree.AddMethod<King>("strike", signal => KingFight.Strike(signal.Target, signal.Source));
        tree.Root.Connect("arcade_won", _ => adventure.WinSideGame());
        tree.Root.Connect("arcade_left", _ => adventure.LeaveSideGame());
    }

    // They lie beside the game's own folder, or beside the program in an export.
    private static string SampleModsFolder(App app)
    {
        string? content = app.Options.Content?.DiskPath;
        return Directory.Exists(content)
            ? Path.GetFullPath(Path.Combine(content, "..", "Mods"))
            : Path.Combine(AppContext.BaseDirectory, "sample-mods");
    }
}
