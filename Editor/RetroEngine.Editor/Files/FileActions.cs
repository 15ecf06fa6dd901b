namespace RetroEngine.Editor;

using Avalonia.Platform.Storage;

/// <summary>The commands on files. A folder is given by its path, which is "." for the project's root.</summary>
internal sealed class FileActions(Studio studio)
{
    private Workspace Workspace => studio.Workspace;

    public async Task QuickOpen()
    {
        if (await studio.Dialogs.Choose("Open", "Open", FileIcons.ChoicesOf(studio, IsEditable)) is { } file)
        {
            studio.Pages.Open(file);
        }
    }

    /// <summary>Opens a file in a tab, or in the program that the system has for it.</summary>
    public async Task Open(string path)
    {
        if (IsEditable(path))
        {
            studio.Pages.Open(path);
            return;
        }

        // A file of an unknown kind could be a program.
        bool mayLaunch = !Workspace.IsReadOnly(path) && FileKinds.Of(Workspace.App, path) != FileKind.Other;
        if (!mayLaunch || !await studio.Window.Launcher.LaunchFileInfoAsync(new FileInfo(Workspace.DiskPath(path))))
        {
            studio.Notify($"Drag {ContentPath.FileName(path)} into the scene or onto a field to use it");
        }
    }

    public Task NewScene(string folder) => NewFile("New Scene", folder, "scene", Scene.Suffix, SceneText.Blank);

    public Task NewScript(string folder) =>
        NewFile("New Script", folder, "script", FileKinds.ScriptSuffix, ScriptFiles.Template);

    public Task NewFolder(string folder) =>
        AskPath("New Folder", Free(TreePaths.Join(folder, "folder"), ""), "Create", path =>
        {
            Workspace.RequireFree(path);
            Directory.CreateDirectory(Workspace.DiskPath(path));
            Workspace.NotifyChanged([path]);
        });

    /// <summary>Copies files from elsewhere into the project.</summary>
    public async Task Import(string folder)
    {
        var options = new FilePickerOpenOptions { Title = "Import files", AllowMultiple = true };
        var picked = await studio.Window.StorageProvider.OpenFilePickerAsync(options);
        foreach (string source in picked.Select(file => file.TryGetLocalPath()).OfType<string>())
        {
            byte[] bytes = await File.ReadAllBytesAsync(source);
            Workspace.CreateFile(TreePaths.Join(folder, Path.GetFileName(source)), bytes);
        }
    }

    public Task Duplicate(string path)
    {
        int dot = path.IndexOf('.', path.LastIndexOf('/') + 1);
        string suggested = dot < 0 ? Free(path, "") : Free(path[..dot], path[dot..]);
        return AskPath("Duplicate", suggested, "Duplicate", copy =>
            Workspace.CreateFile(copy, Workspace.App.Files.ReadBytes(path)));
    }

    public Task AskMove(string path) => AskPath("Move", path, "Move", target => Move(new PathMove(path, target)));

    public void Move(params IReadOnlyList<PathMove> moves)
    {
        Workspace.History.Move(moves);
        studio.Notify(moves is [var only]
            ? $"Moved {only.From} to {only.To}, and repaired what refers to it"
            : $"Moved {moves.Count} items, and repaired what refers to them");
    }

    public async Task Delete(IEnumerable<string> paths)
    {
        var deleted = TreePaths.Outermost(paths.Where(path => path != TreePaths.Root));
        deleted.ForEach(path => Workspace.RequireMovable(path, "deleted"));
        string message = $"{string.Join('\n', deleted)}\n\nUndo brings it back.";
        if (!await studio.Dialogs.Confirm("Delete from the project?", message, "Delete"))
        {
            return;
        }

        bool IsDeleted(EditorPage page) => deleted.Exists(path => TreePaths.IsWithin(page.Document.Path, path));

        foreach (var page in studio.Pages.All.Where(IsDeleted).ToList())
        {
            if (!await studio.Pages.Close(page))
            {
                return;
            }
        }

        Workspace.History.Delete(deleted);
    }

    public void SetMainScene(string path)
    {
        var document = studio.Pages.Open(Project.FileName).Document;
        new SettingsFile(Workspace, document).Set([Workspace.MainSceneKey], path);
    }

    private bool IsEditable(string path) =>
        FileKinds.Of(Workspace.App, path) is FileKind.Scene or FileKind.Script or FileKind.Text
        || ContentPath.Extension(path) == ".toml";

    private string Free(string stem, string suffix) =>
        TreePaths.Unique(stem, name => Workspace.IsTaken(name + suffix)) + suffix;

    private Task AskPath(string title, string suggested, string verb, Action<string> accept) =>
        studio.Dialogs.Prompt(title, "Path in the project", suggested, verb, accept);

    private Task NewFile(string title, string folder, string stem, string suffix, string text) =>
        AskPath(title, Free(TreePaths.Join(folder, stem), suffix), "Create", typed =>
        {
            string path = FileKinds.WithSuffix(typed, suffix);
            Workspace.CreateFile(path, text);
            studio.Pages.Open(path);
        });
}
