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
        app.AddService(new Cues(app));
        var adventure = app.AddService(new Adventure(app));
        app.Tree.SceneEntered += adventure.Enter;
        app.AddSystem(Phase.Update, _ => adventure.Update());
        AddSystems(app);
        AddMethods(app.Tree, adventure);
        app.Mods.AddFolder(SampleMods(app), onByDefault: false);
    }

    // They lie beside the game's own folder, or beside the program in an export.
    private static string SampleMods(App app) => app.Options.Content?.DiskPath is { } path && Directory.Exists(path)
        ? Path.GetFullPath(Path.Combine(path, "..", "Mods"))
        : Path.Combine(AppContext.BaseDirectory, "sample-mods");

    private static void AddSystems(App app)
    {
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
        app.AddSystem<Hero>(Phase.Late, HeroLooks.Update);
        app.AddSystem<FollowCamera>(Phase.Late, FollowCamera.Update);
        app.AddSystem<Hud>(Phase.Late, Hud.Update);
    }

    private static void AddMethods(SceneTree tree, Adventure adventure)
    {
        tree.AddMethod("new_game", _ => adventure.StartAnew());
        tree.AddMethod("continue_game", _ => adventure.Continue());
        tree.AddMethod("travel", signal => adventure.Travel(signal.Argument.Text ?? ""));
        tree.AddMethod("leave_game", _ => adventure.Leave());
        tree.AddMethod("cue", signal => signal.Target.PlayCue(signal.Argument.Text ?? ""));
        tree.AddMethod<Hero>("hurt", signal => HeroHealth.Hurt(signal.Target, signal.Source.GlobalPosition3D));
        tree.AddMethod<Switch>("turn_on", signal => Switch.TurnOn(signal.Target));
        tree.AddMethod<King>("strike", signal => KingFight.Strike(signal.Target, signal.Source));
        tree.Root.Connect("arcade_won", _ => adventure.ComeBack(hasWon: true));
        tree.Root.Connect("arcade_left", _ => adventure.ComeBack(hasWon: false));
    }
}
