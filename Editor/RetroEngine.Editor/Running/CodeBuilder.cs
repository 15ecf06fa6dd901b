namespace RetroEngine.Editor;

/// <summary>
/// Builds the game's C# in the background, and makes its components known. The editor works on without them.
/// </summary>
internal sealed class CodeBuilder
{
    private readonly Studio _studio;
    private bool _isWanted;

    public CodeBuilder(Studio studio)
    {
        _studio = studio;
        studio.Workspace.FilesChanged += changed =>
        {
            if (
                changed.Any(path => ContentPath.Extension(path) is ".cs" or ".csproj")
                || (IsAwaited && Building.IsCompleted))
            {
                studio.Try(Build);
            }
        };
    }

    public bool HasCode => _studio.Workspace.App.Project.CSharp is not null && Directory.Exists(_studio.Workspace.Root);

    /// <summary>Why the last build failed; empty if it did not.</summary>
    public IReadOnlyList<Fault> Faults { get; private set; } = [];

    /// <summary>
    /// The build that is under way, or the last. Two builds of one project at once would lock each other out.
    /// </summary>
    public Task Building { get; private set; } = Task.CompletedTask;

    /// <summary>
    /// Whether the game's components are still to come, so that every one of them would be a problem.
    /// </summary>
    public bool IsAwaited => HasCode && _studio.Workspace.GameCode is null && Faults.Count == 0;

    public Task Build()
    {
        _isWanted = HasCode;
        return Building = Building.IsCompleted ? BuildWhileWanted() : Building;
    }

    private async Task BuildWhileWanted()
    {
        while (_isWanted && _studio.IsOpen)
        {
            _isWanted = false;
            _studio.Notify("Building the game's C#…");
            try
            {
                var install = await Task.Run(Compile);
                Faults = [];
                if (_studio.IsOpen)
                {
                    _studio.Workspace.UseGameCode(install);
                    _studio.Notify("Built the game's C#");
                }
            }
            catch (ContentException refusal)
            {
                Faults = refusal.Faults;
                _studio.Problems.CheckProject();
                _studio.Notify(
                    "The game's C# does not build; see Problems. Its components are kept as they are written.",
                    isFailure: true);
            }

            _studio.Problems.Gather();
        }
    }

    private Action<App> Compile()
    {
        string root = _studio.Workspace.Root;
        string csproj = GameCode.Find(root)
            ?? throw new ContentException(Project.FileName, "it no longer names any C#");
        try
        {
            // Code that throws here would throw in every scene, so it is tried once, apart from them.
            var assembly = GameCode.Load(GameCode.Build(csproj));
            using var trial = new App(
                new AppOptions
                {
                    Content = FileSource.Open(root),
                    IsEditing = true,
                    Log = TextWriter.Null,
                });
            GameCode.AddTo(trial.AddPlugin(new Lua.LuaPlugin()), assembly);
            trial.Start();
            return app => GameCode.AddTo(app, assembly);
        }
        catch (Exception error) when (error is not ContentException)
        {
            throw new ContentException(
                csproj,
                $"the game's C# cannot be set up in the editor: {error.GetBaseException().Message}");
        }
    }
}
