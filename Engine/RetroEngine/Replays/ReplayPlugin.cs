namespace RetroEngine;

/// <summary>Puts <see cref="Replays"/> at the start and the end of each tick.</summary>
internal sealed class ReplayPlugin : IPlugin
{
    public void Build(App app)
    {
        var replays = app.AddService(new Replays(app));
        app.Input.Intercept = replays.BeginTick;
        app.AddSystem(Phase.Setup, _ => replays.Begin(), order: int.MinValue);
        app.AddSystem(Phase.TickEnd, _ => replays.EndTick(), order: int.MaxValue);
    }
}
