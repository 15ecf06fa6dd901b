namespace RetroEngine.Lua;

/// <summary>
/// Adds the <see cref="Script"/> component, and runs scripts in a sandbox for the game and one for each mod.
/// </summary>
public sealed class LuaPlugin : IPlugin
{
    /// <summary>Where <c>print</c> writes; standard output unless it is set.</summary>
    public TextWriter Output { get; init; } = Console.Out;

    /// <inheritdoc/>
    public void Build(App app)
    {
        app.Assets.AddLoader(ScriptFile.Load, ScriptFile.Suffix);
        app.Assets.AddLoader(CanvasImage.Load);
        var limits = app.AddService(new ScriptLimits());
        var runtime = app.AddService(new ScriptRuntime(app, limits, Output));
        ScriptCheck.AddTo(app);
        if (app.Options.IsEditing)
        {
            return;
        }

        app.Tree.SceneEntered += _ => runtime.Instances.FollowComponents();
        app.Tree.Freeing += runtime.OnFreeing;
        app.Tree.Signals.Scripts = runtime.CallFunction;
        app.AddSystem(Phase.Input, _ => runtime.BeginTick(), order: int.MinValue, whilePaused: true);
        app.AddSystem(Phase.Scripts, _ => runtime.Update(), whilePaused: true);
    }
}
