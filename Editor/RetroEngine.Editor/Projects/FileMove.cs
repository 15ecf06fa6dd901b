namespace RetroEngine.Editor;

/// <summary>One move of files and folders, with the repair of every file that names them, in mods too.</summary>
internal sealed class FileMove(Workspace workspace, IReadOnlyList<PathMove> moves)
{
    private readonly string _root = workspace.WriteFolder;
    private readonly FileTransaction _transaction = new(workspace.Recovery.Journal);

    // The new path of each file, by its old one.
    private readonly Dictionary<string, string> _files = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _changed = [];

    public void Run()
    {
        if (workspace.Documents.FirstOrDefault(document => document.HasChangedOnDisk) is { } stale)
        {
            throw new EditException($"{stale.Path} has changed outside the editor; save or reload it first");
        }

        foreach (var move in moves)
        {
            Plan(move.From, move.To);
        }

        RefuseWhatCannotBeRepaired();
        var references = new FileReferences(_files, workspace.App.Files.Exists);
        string mods = Path.Join(_root, ProjectFolder.ModsFolder);
        foreach (string folder in (Directory.Exists(mods) ? Directory.GetDirectories(mods) : []).Prepend(_root))
        {
            AddSteps(references, folder);
        }

        _transaction.Commit();
        foreach (var move in moves)
        {
            Folders.MoveEmptied(Path.Join(_root, move.From), Path.Join(_root, move.To));
        }

        foreach (var document in workspace.Documents.Where(MayBeAffected).ToList())
        {
            string old = document.Path;
            document.FollowMove(Moved(old), workspace.DiskPath(Moved(old)), text => references.Repair(old, text));
        }

        workspace.NotifyChanged(_changed);
    }

    private string Moved(string file) => _files.GetValueOrDefault(file, file);

    private bool MayBeAffected(Document document) =>
        _changed.Contains(document.Path)
        || document.IsDirty
        || document.NextUndo is not null
        || document.NextRedo is not null;

    private void Plan(string from, string to)
    {
        workspace.RequireMovable(from, "moved");
        if (TreePaths.IsWithin(to, from))
        {
            throw new EditException(to == from ? $"{from} is there already" : "a folder cannot be moved into itself");
        }

        if (Scene.IsSceneFile(from) && !Scene.IsSceneFile(to))
        {
            throw new EditException($"a scene's name must end in {Scene.Suffix}");
        }

        if (!to.Equals(from, StringComparison.OrdinalIgnoreCase))
        {
            workspace.RequireFree(to);
        }

        foreach (string file in Folders.FilesAt(_root, from))
        {
            string moved = TreePaths.Moved(file, from, to);
            Add(file, moved);
            if (PatchFiles.For(file) is { } patch && PatchFiles.For(moved) is { } movedPatch)
            {
                Add(patch, movedPatch);
            }
        }
    }

    private void Add(string file, string moved)
    {
        _files[file] = moved;
        _changed.UnionWith([file, moved]);
    }

    /// <summary>Adds what is to be done in the project's own folder, or in one of its mods.</summary>
    private void AddSteps(FileReferences references, string folder)
    {
        using var source = new FolderSource(folder);
        foreach (string file in source.List().Where(ContentCheck.IsContent).Where(FileReferences.CanRepair))
        {
            AddRepair(references, folder, file);
        }

        // A mod's replacement or patch of a file must keep that file's name.
        foreach (var (old, moved) in _files.Where(move => File.Exists(Path.Join(folder, move.Key))))
        {
            _transaction.Move(Path.Join(folder, old), Path.Join(folder, moved));
        }
    }

    private void AddRepair(FileReferences references, string folder, string file)
    {
        string diskPath = Path.Join(folder, file);
        byte[] bytes = File.ReadAllBytes(diskPath);

        // A file that is not text, such as a binary font, names nothing that could be rewritten.
        string text = Attempt.OrNull(() => TextDecoder.Decode(bytes, file)) ?? "";
        string repaired = references.Repair(file, text);
        if (repaired != text)
        {
            _transaction.Write(diskPath, bytes, TextFormat.Of(bytes, text).Encode(repaired));
            _changed.Add(file);
        }
    }

    /// <summary>Binary models name their textures, and maps find scenes by name; neither is rewritten.</summary>
    private void RefuseWhatCannotBeRepaired()
    {
        var app = workspace.App;
        foreach (string file in workspace.Files.Where(file => FileKinds.Of(app, file) == FileKind.Model))
        {
            // One that does not load still says which files it has asked for.
            var model = app.Assets.Handle<Scene>(file);
            new FaultList().Try(() => app.Assets.Refresh(model));
            var used = model.Files.Where(other => other != file && app.Files.Exists(other));
            if (used.FirstOrDefault(other => WouldLose(file, other)) is { } lost)
            {
                throw new EditException($"nothing was moved: {file} finds {lost} by a name that cannot be rewritten");
            }
        }
    }

    private bool WouldLose(string model, string used) => FileReferences.CanRepair(model)
        ? Scene.IsSceneFile(used) && ContentPath.FileName(used) != ContentPath.FileName(Moved(used))
        : FileReferences.Relative(model, used) != FileReferences.Relative(Moved(model), Moved(used));
}
