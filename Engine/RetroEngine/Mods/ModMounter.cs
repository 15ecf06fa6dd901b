namespace RetroEngine;

/// <summary>Lays mods over the game's files, and takes away again each one with which content fails to load.</summary>
internal sealed class ModMounter(App app, Action<Mod, IReadOnlyList<Fault>> refuse)
{
    // The first says where the player's files are kept, and the second names code to build and run.
    private static readonly string[] GameOnlyKeys = ["name", "csharp"];

    private readonly string?[] _gameOnlyValues = ReadGameOnlyKeys(app);

    public void Mount(IReadOnlyList<Mod> mods)
    {
        // Nearly always all is well, and then the content is loaded only once.
        if (mods.Count > 1 && TryMount(mods).Count == 0)
        {
            return;
        }

        foreach (var mod in mods)
        {
            var unmet = mod.Requirements.FirstOrDefault(
                needed => !mods.Any(other => other.IsActive && Mods.IsSameId(other.Id, needed.Id)));
            var errors = unmet is null ? TryMount([mod]) : [ModOrder.NeedsSkipped(unmet)];
            if (errors.Count > 0)
            {
                refuse(mod, errors);
            }
        }
    }

    private static string?[] ReadGameOnlyKeys(App app)
    {
        try
        {
            return [.. GameOnlyKeys.Select(key => app.Project.Find(key)?.ToString())];
        }
        catch (ContentException)
        {
            return new string?[GameOnlyKeys.Length];
        }
    }

    /// <summary>Gives the errors that the mods bring, and leaves them mounted if there are none.</summary>
    private List<Fault> TryMount(IReadOnlyList<Mod> mods)
    {
        var opening = new FaultList();
        List<string> paths = [];
        opening.Try(() => paths.AddRange(Open(mods)));
        var faults = opening.HasErrors ? opening : Check(paths);
        List<Fault> errors = [.. faults.All.Where(fault => fault.Severity == FaultSeverity.Error)];
        if (errors.Count > 0)
        {
            Close(mods);

            // What is just as broken without the mods is the game's fault, and no reason to skip them.
            var without = Check(paths.FindAll(path => PatchFiles.IsPatch(path) || app.Files.Exists(path)));
            errors = [.. errors.Except(without.All)];
            app.ForgetContent();
            if (errors.Count > 0)
            {
                return errors;
            }

            Open(mods);
        }

        foreach (var warning in faults.All.Where(fault => fault.Severity == FaultSeverity.Warning))
        {
            app.Log.Report(warning);
        }

        return errors;
    }

    private List<string> Open(IReadOnlyList<Mod> mods)
    {
        app.ForgetContent();
        List<string> paths = [];
        foreach (var mod in mods)
        {
            mod.Layer = app.Files.Mount(FileSource.Open(mod.Path), mod.Id);
            paths.AddRange(
                mod.Layer.List().Where(path => ContentCheck.IsContent(path) && path != ModManifest.FileName));
        }

        return paths;
    }

    private void Close(IReadOnlyList<Mod> mods)
    {
        foreach (var mod in mods)
        {
            if (mod.Layer is { } layer)
            {
                app.Files.Unmount(layer);
                mod.Layer = null;
            }
        }

        app.ForgetContent();
    }

    private FaultList Check(List<string> paths)
    {
        var faults = new FaultList();
        var check = app.GetService<ContentCheck>();
        app.Assets.Budget = new LoadBudget(app.Mods.LoadingBytes);
        string[] projectFiles = [Project.FileName, PatchFiles.For(Project.FileName)!];
        if (paths.Intersect(projectFiles, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } project)
        {
            string changedFile = PatchFiles.DisplayName(app.Files, app.Files.LayerOf(project), project);
            faults.Try(() => CheckProject(faults, changedFile));
        }

        // A changed file may break any scene that uses it, while an added one can break none but the mod's own.
        bool changesFiles =
            paths.Any(path => PatchFiles.IsPatch(path) || app.Files.Layers.Count(layer => layer.Exists(path)) > 1);
        var scenes = changesFiles
            ? app.Files.List().Where(path => Scene.IsSceneFile(path) && ContentCheck.IsContent(path))
            : [];
        foreach (string path in paths.Union(scenes))
        {
            check.CheckFile(path, faults);
        }

        app.Assets.Budget = null;
        return faults;
    }

    private void CheckProject(FaultList faults, string changedFile)
    {
        foreach (var (key, gamesValue) in GameOnlyKeys.Zip(_gameOnlyValues))
        {
            var value = app.Project.Find(key);
            if (value?.ToString() != gamesValue)
            {
                var place = value?.Location ?? new SourceLocation(changedFile);
                faults.Error(place, $"a mod cannot change '{key}' of the project");
            }
        }

        app.Project.ReadClaimedKeys(app);
        app.Project.CheckFirstScenes(app, faults);
    }
}
