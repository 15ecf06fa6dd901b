namespace RetroEngine.Editor;

/// <summary>Builds the game's C# in the background, and makes its components known.</summary>
internal sealed class CodeBuilder
{
    private readonly Studio _studio;
    private bool _isWanted;

    public CodeBuilder(Studio studio)
    {
        _studio = studio;
        studio.Workspace.FilesChanged += OnFilesChanged;
    }

    /// <summary>Raised when a build has ended, well or not.</summary>
    public event Action? Finished;

    /// <summary>Whether there is C# to build. A packed game has none.</summary>
    public bool HasCode => Workspace.App.Project.CSharp is not null && Directory.Exists(Workspace.Root);

    /// <summary>Why the last build failed; empty if it did not.</summary>
    public IReadOnlyList<Fault> Faults { get; private set; } = [];

    /// <summary>The build that is under way, or the last. Two at once would lock each other out.</summary>
    public Task Building { get; private set; } = Task.CompletedTask;

    /// <summary>Whether the game's components are still to come, so that each of them would be a problem.</summary>
    public bool IsAwaited => HasCode && Workspace.GameCode is null && Faults.Count == 0;

    private Workspace Workspace => _studio.Workspace;

    public Task Build()
    {
        _isWanted = HasCode;
        if (Building.IsCompleted)
        {
            Building = BuildWhileWanted();
        }

        return Building;
    }

    private void OnFilesChanged(IReadOnlySet<string> changed)
    {
        // The project's settings may just have named some C#, or have stopped naming any.
        bool isNewlyNamed = IsAwaited && Building.IsCompleted;
        if (!HasCode)
        {
            Faults = [];
        }
        else if (isNewlyNamed || changed.Any(path => ContentPath.Extension(path) is ".cs" or ".csproj"))
        {
            _studio.Try(Build);
        }
    }

    private async Task BuildWhileWanted()
    {
        while (_isWanted && _studio.IsOpen)
        {
            _isWanted = false;
            await BuildOnce();
            Finished?.Invoke();
        }
    }

    private async Task BuildOnce()
    {
        _studio.Notify("Building the game's C#…");
        try
        {
            var install = await Task.Run(Compile);
            Faults = [];
            if (_studio.IsOpen)
            {
                Workspace.UseGameCode(install);
                _studio.Notify("Built the game's C#");
            }
        }
        catch (ContentException refusal)
        {
            Faults = refusal.Faults;
            _studio.Notify(
                "The game's C# does not build; see Problems. Its components are kept as they are written.",
                isFailure: true);
        }
    }

    private Action<App> Compile()
    {
        string csproj = GameCode.Find(Workspace.Root)
            ?? throw new ContentException(Project.FileName, "it no longer names any C#");
        try
        {
            var assembly = GameCode.Load(GameCode.Build(csproj));
            void Install(App app) => GameCode.AddTo(app, assembly);

            // Code that throws here would throw in every scene, so it is tried once, apart from them.
            using var trial = Workspace.CreateUnstartedApp(Install, threads: 1);
            trial.Start();
            return Install;
        }
        catch (Exception error) when (error is not ContentException)
        {
            string cause = error.GetBaseException().Message;
            throw new ContentException(csproj, $"the game's C# cannot be set up in the editor: {cause}");
        }
    }
}
