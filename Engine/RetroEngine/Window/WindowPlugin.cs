namespace RetroEngine;

/// <summary>Reads the window's keys of <c>[display]</c>.</summary>
internal sealed class WindowPlugin : IPlugin
{
    private const int MaxScale = 16;

    public void Build(App app)
    {
        var window = app.AddService(new GameWindow(app.Settings));
        app.AddProjectKey("display.fullscreen", value => window.StartsFullscreen = value.AsBool());
        app.AddProjectKey("display.scaling", value => window.StartScaling = value.AsEnum<Scaling>());
        app.AddProjectKey("display.window_scale", value => window.StartScale = ReadScale(value));
        app.AddSystem(Phase.Setup, _ => window.Title = window.Title.Length > 0 ? window.Title : app.Project.Name);
        app.AddSystem(Phase.TickEnd, _ => window.Tick(app.Input));
    }

    private static int ReadScale(DataValue value) => value.AsInt() is >= 1 and <= MaxScale
        ? value.AsInt()
        : throw value.Fault($"window_scale must be from 1 to {MaxScale}");
}
