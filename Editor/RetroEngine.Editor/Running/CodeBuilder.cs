namespace RetroEngine.Editor;

/// <summary>Builds the game's C# in the background, and makes its components known. The editor works on without them.</summary>
internal sealed class CodeBuilder(Studio studio)
{
    private bool _isBuilding;

    public bool HasCode => studio.Workspace.App.Project.CSharp is not null && Directory.Exists(studio.Workspace.Root);

    /// <summary>Why the last build failed; empty if it did not.</summary>
    public IReadOnlyList<Fault> Faults { get; private set; } = [];

    public async Task Build()
    {
        if (!HasCode || _isBuilding)
        {
            return;
        }

        studio.Notify("Building the game's C#…");
        _isBuilding = true;
        try
        {
            var install = await Task.Run(Compile);
            Faults = [];
            if (studio.IsOpen)
            {
                studio.Workspace.UseGameCode(install);
                studio.Notify("Built the game's C#");
            }
        }
        catch (ContentException refusal)
        {
            Faults = refusal.Faults;
            studio.Notify("The game's C# does not build. Its components are kept as they are written; see Problems.", isFailure: true);
        }
        finally
        {
            _isBuilding = false;
            studio.Problems.Gather();
        }
    }

    private Action<App> Compile()
    {
        string csproj = GameCode.Find(studio.Workspace.Root) ?? throw new ContentException(Project.FileName, "it no longer names any C#");
        var assembly = GameCode.Load(GameCode.Build(csproj));
        try
        {
            // Code that throws here would throw in every scene, so it is tried once, apart from them.
            using var trial = new App(new AppOptions { Content = FileSource.Open(studio.Workspace.Root), IsEditing = true, Log = TextWriter.Null });
            GameCode.AddTo(trial.AddPlugin(new Lua.LuaPlugin()), assembly);
            trial.Start();
        }
        catch (Exception error) when (error is not ContentException)
        {
            throw new ContentException(csproj, $"the game's plugins cannot be set up in the editor: {error.GetBaseException().Message}");
        }

        return app => GameCode.AddTo(app, assembly);
    }
}
