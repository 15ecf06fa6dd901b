namespace RetroEngine.Editor;

/// <summary>
/// One move of a file or folder, with the repair of every file that names it, in the project and its mods.
/// </summary>
internal sealed class FileMove(Workspace workspace, string from, string to)
{
    private readonly string _root = workspace.WriteFolder;
    private readonly Dictionary<string, string> _moves = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The file at a path, or every file in the folder there.</summary>
    public static IEnumerable<string> FilesAt(string root, string path) =>
        Directory.Exists(Path.Join(root, path))
            ? Directory
                .EnumerateFiles(
                    Path.Join(root, path),
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 })
                .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
        : File.Exists(Path.Join(root, path)) ? [path]
        : [];

    public void Run()
    {
        Plan();
        RefuseWhatCannotBeRepaired();
        var references = new FileReferences(_moves, workspace.App.Files.Exists);
        var transaction = new FileTransaction(workspace.Journal);
        var changed = new HashSet<string>([.. _moves.Keys, .. _moves.Values]);
        string[] mods = Directory.Exists(Path.Join(_root, "mods"))
            ? Directory.GetDirectories(Path.Join(_root, "mods"))
            : [];
        foreach (string folder in mods.Prepend(_root))
        {
            using var source = new FolderSource(folder);
            foreach (string file in source.List().Where(ContentCheck.IsContent).Where(FileReferences.CanRepair))
            {
                changed.UnionWith(Repair(references, transaction, folder, file) ? [file] : []);
            }

            // A mod's replacement or patch of a file must keep that file's name.
            foreach (var (old, moved) in _moves.Where(move => File.Exists(Path.Join(folder, move.Key))))
            {
                transaction.Move(Path.Join(folder, old), Path.Join(folder, moved));
            }
        }

        transaction.Commit();
        if (Directory.Exists(Path.Join(_root, from)))
        {
            Directory.CreateDirectory(Path.Join(_root, to));
            FileTransaction.RemoveIfEmpty(Path.Join(_root, from));
        }

        foreach (
            var document in workspace
                .Documents.Where(document =>
                    changed.Contains(document.Path) || document.NextUndo is not null || document.NextRedo is not null)
                .ToList())
        {
            string old = document.Path;
            string moved = _moves.GetValueOrDefault(old, old);
            document.FollowMove(moved, workspace.DiskPath(moved), text => references.Repair(old, text));
        }

        workspace.NotifyChanged(changed);
    }

    private static bool Repair(FileReferences references, FileTransaction transaction, string folder, string file)
    {
        byte[] bytes = File.ReadAllBytes(Path.Join(folder, file));
        string text = "";

        // A file that is not text, such as a binary font, names nothing that could be rewritten.
        new FaultList().Try(() => text = TextDecoder.Decode(bytes, file));
        string repaired = references.Repair(file, text);
        if (repaired != text)
        {
            transaction.Write(Path.Join(folder, file), bytes, TextFormat.Of(bytes, text).Encode(repaired));
        }

        return repaired != text;
    }

    private void Plan()
    {
        string? refusal =
            workspace.IsReadOnly(from) ? $"{from} is the game's own, and a mod cannot move it"
            : !Path.Exists(Path.Join(_root, from)) ? $"{from} no longer exists"
            : from is Project.FileName or "mod.toml" ? $"{from} must keep its name and place"
            : ScenePaths.IsWithin(to, from) ? "a folder cannot be moved into itself"
            : Scene.IsSceneFile(from) && !Scene.IsSceneFile(to) ? $"a scene's name must end in {Scene.Suffix}"
            : workspace.Documents.FirstOrDefault(document => document.HasChangedOnDisk) is { } stale
                ? $"{stale.Path} has changed outside the editor; save or reload it first"
            : null;
        if (refusal is not null)
        {
            throw new EditException(refusal);
        }

        if (!to.Equals(from, StringComparison.OrdinalIgnoreCase))
        {
            workspace.RequireFree(to);
        }

        foreach (string file in FilesAt(_root, from))
        {
            _moves[file] = to + file[from.Length..];
            if (PatchFiles.For(file) is { } patch && PatchFiles.For(_moves[file]) is { } movedPatch)
            {
                _moves[patch] = movedPatch;
            }
        }
    }

    /// <summary>
    /// Binary models name their textures, and maps find scenes by their objects' classes; neither is rewritten.
    /// </summary>
    private void RefuseWhatCannotBeRepaired()
    {
        var assets = workspace.App.Assets;
        foreach (string file in workspace.Files.Where(file => FileKinds.Of(workspace.App, file) == FileKind.Model))
        {
            var model = assets.Handle<Scene>(file);
            new FaultList().Try(() => assets.Refresh(model));
            if (
                model.Files.FirstOrDefault(used =>
                    used != file && workspace.App.Files.Exists(used) && WouldLose(file, used)) is
                { } lost)
            {
                throw new EditException($"nothing was moved: {file} finds {lost} by a name that cannot be rewritten");
            }
        }
    }

    private bool WouldLose(string model, string used)
    {
        var (newModel, newUsed) = (_moves.GetValueOrDefault(model, model), _moves.GetValueOrDefault(used, used));
        return FileReferences.CanRepair(model)
            ? Scene.IsSceneFile(used) && ContentPath.FileName(used) != ContentPath.FileName(newUsed)
            : FileReferences.Relative(model, used) != FileReferences.Relative(newModel, newUsed);
    }
}
