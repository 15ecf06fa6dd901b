namespace RetroEngine;

/// <summary>Reads <c>[input]</c>, and consumes each tick's events before anything else runs.</summary>
internal sealed class InputPlugin : IPlugin
{
    public void Build(App app)
    {
        var input = app.AddService(new Input(app.Settings));
        BuiltInActions.AddTo(input);
        app.AddProjectKey("input", section => ProjectActions.AddTo(input, section.AsTable()));
        app.AddSystem(Phase.Input, _ => input.BeginTick(), order: int.MinValue, whilePaused: true);
    }
}
