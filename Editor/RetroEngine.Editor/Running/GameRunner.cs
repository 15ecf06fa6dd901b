namespace RetroEngine.Editor;

/// <summary>Plays the game in its own process, which watches its files, so that what is saved shows at once.</summary>
internal sealed class GameRunner(Studio studio) : IDisposable
{
    private CancellationTokenSource? _running;

    public event Action? Changed;

    public bool IsRunning => _running is not null;

    /// <summary>Saves everything and plays a scene or, given null, the project.</summary>
    public async Task Play(string? scene)
    {
        var workspace = studio.Workspace;
        if (!await studio.Saving.SaveAll())
        {
            return;
        }

        if (scene is null && workspace.App.Project.Find("main_scene") is null)
        {
            throw new EditException(
                "the project has no main scene; set one in Project Settings, or press F6 to play this scene");
        }

        await studio.Code.Building;
        Stop();
        using var running = _running = new CancellationTokenSource();
        Changed?.Invoke();
        studio.Output.Clear();
        studio.Output.Write($"Playing {scene ?? workspace.App.Project.Name}");
        studio.ShowPanel(PanelNames.Output);
        try
        {
            string[] arguments =
            [
                "run",
                workspace.Root,
                .. scene is null ? [] : (string[])["--scene", scene],
                .. workspace.ModFolder is { } mod ? (string[])["--mod", mod] : [],
            ];
            int code = await RetroProcess.Run(
                studio.Window.Host,
                [.. arguments, .. studio.Window.Host.PlayerFlags],
                studio.Output.Write,
                running.Token);
            if (!running.IsCancellationRequested)
            {
                studio.Output.Write(code == 0 ? "The game has ended." : $"The game has failed, with exit code {code}.");
            }
        }
        finally
        {
            _running = _running == running ? null : _running;
            Changed?.Invoke();
        }
    }

    public void Stop() => _running?.Cancel();

    public void Dispose() => Stop();
}
