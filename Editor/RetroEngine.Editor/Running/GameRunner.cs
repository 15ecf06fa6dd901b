namespace RetroEngine.Editor;

/// <summary>Plays the game in its own process, which watches its files, so that what is saved shows at once.</summary>
internal sealed class GameRunner(Studio studio, CodeBuilder code, EditorHost host) : IDisposable
{
    private CancellationTokenSource? _running;

    public event Action? Changed;

    public bool IsRunning => _running is not null;

    /// <summary>Saves everything and plays a scene or, given null, the project.</summary>
    public async Task Play(string? scene)
    {
        if (!await studio.Saving.SaveAll())
        {
            return;
        }

        if (scene is null && studio.Workspace.MainScene is null)
        {
            throw new EditException(
                "the project has no main scene; set one in Project Settings, or press F6 to play this scene");
        }

        await code.Building;
        if (studio.IsOpen)
        {
            Stop();
            await Run(scene);
        }
    }

    public void Stop() => _running?.Cancel();

    public void Dispose() => Stop();

    private async Task Run(string? scene)
    {
        using var running = new CancellationTokenSource();
        _running = running;
        Changed?.Invoke();
        var output = studio.Output;
        output.Clear();
        output.Write($"Playing {scene ?? studio.Workspace.App.Project.Name}");
        studio.ShowPanel(PanelNames.Output);
        try
        {
            int exitCode = await RetroProcess.Run(host, ArgumentsFor(scene), output.Write, running.Token);
            if (!running.IsCancellationRequested)
            {
                output.Write(exitCode == 0 ? "The game has ended." : $"The game has failed with exit code {exitCode}.");
            }
        }
        finally
        {
            // A later game may have taken its place.
            if (_running == running)
            {
                _running = null;
                Changed?.Invoke();
            }
        }
    }

    private List<string> ArgumentsFor(string? scene)
    {
        List<string> arguments = ["run", studio.Workspace.Root, .. host.PlayerFlags];
        if (scene is not null)
        {
            arguments.AddRange("--scene", scene);
        }

        if (studio.Workspace.ModFolder is { } mod)
        {
            arguments.AddRange("--mod", mod);
        }

        return arguments;
    }
}
