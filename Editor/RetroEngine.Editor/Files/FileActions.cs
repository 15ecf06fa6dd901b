namespace RetroEngine.Editor;

using Avalonia.Platform.Storage;

/// <summary>The commands on files.</summary>
internal sealed class FileActions(Studio studio)
{
    private const string PathLabel = "Path in the project";

    private Workspace Workspace => studio.Workspace;

    public static string WithSuffix(string path, string suffix) =>
        path.Length == 0 || path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) ? path : path + suffix;

    public IconKind IconOf(string path) =>
        FileKinds.Of(Workspace.App, path) switch
        {
            FileKind.Scene => IconKind.MovieOpenOutline,
            FileKind.Model => IconKind.CubeOutline,
            FileKind.Image => IconKind.ImageOutline,
            FileKind.Sound => IconKind.VolumeHigh,
            FileKind.Script => IconKind.ScriptTextOutline,
            FileKind.Text => path == Project.FileName ? IconKind.CogOutline : IconKind.FileDocumentOutline,
            _ => IconKind.FileOutline,
        };

    public List<Choice> Choices(Func<string, bool> fits) =>
        [
            .. Workspace
                .Files.Where(fits)
                .Select(file => new Choice(file, IconOf(file), Palette.Muted)
                {
                    Picture = arrived => studio.Thumbnails.Of(file, arrived),
                }),
        ];

    public async Task QuickOpen()
    {
        if (await studio.Dialogs.Choose("Open", "Open", Choices(IsEditable)) is { } file)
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
        }
        else if (
            Workspace.IsReadOnly(path)
            || FileKinds.Of(Workspace.App, path) == FileKind.Other
            || !await studio.Window.Launcher.LaunchFileInfoAsync(new FileInfo(Workspace.DiskPath(path))))
        {
            studio.Notify($"Drag {ContentPath.FileName(path)} into the scene or onto a field to use it");
        }
    }

    public Task NewScene(string folder) =>
        studio.Dialogs.Prompt("New Scene", PathLabel, Free(folder + "scene", Scene.Suffix), "Create", path =>
            Create(WithSuffix(path, Scene.Suffix), SceneText.Blank));

    public Task NewScript(string folder) =>
        studio.Dialogs.Prompt("New Script", PathLabel, Free(folder + "script", ".lua"), "Create", path =>
            Create(WithSuffix(path, ".lua"), ScriptFiles.Template));

    public Task NewFolder(string folder) =>
        studio.Dialogs.Prompt("New Folder", PathLabel, Free(folder + "folder", ""), "Create", path =>
        {
            Workspace.RequireFree(path);
            Directory.CreateDirectory(Workspace.DiskPath(path));
            Workspace.NotifyChanged([path]);
        });

    /// <summary>Copies files from elsewhere into the project.</summary>
    public async Task Import(string folder)
    {
        var picked = await studio.Window.StorageProvider.OpenFilePickerAsync(
            new() { Title = "Import files", AllowMultiple = true });
        foreach (string source in picked.Select(file => file.TryGetLocalPath()).OfType<string>())
        {
            Workspace.CreateFile(folder + Path.GetFileName(source), await File.ReadAllBytesAsync(source));
        }
    }

    public Task Duplicate(string path)
    {
        int dot = path.IndexOf('.', path.LastIndexOf('/') + 1) is > 0 and var at ? at : path.Length;
        return studio.Dialogs.Prompt("Duplicate", PathLabel, Free(path[..dot], path[dot..]), "Duplicate", copy =>
            Workspace.CreateFile(copy, Workspace.App.Files.ReadBytes(path)));
    }

    public Task AskMove(string path) =>
        studio.Dialogs.Prompt("Move", PathLabel, path, "Move", target => Move(path, target));

    public void Move(string from, string to)
    {
        Workspace.History.Move(from, to);
        studio.Notify($"Moved {from} to {to}, and repaired what refers to it");
    }

    public async Task Delete(IReadOnlyList<string> paths)
    {
        var doomed = ScenePaths.Outermost([.. paths.Where(path => path != ScenePaths.Root)]);
        if (
            await studio.Dialogs.Ask(
                "Delete from the project?",
                $"{string.Join('\n', doomed)}\n\nUndo brings it back.",
                "Delete",
                Dialogs.Cancel) == Dialogs.Cancel)
        {
            return;
        }

        foreach (
            var page in studio
                .Pages.All.Where(page => doomed.Exists(path => ScenePaths.IsWithin(page.Document.Path, path)))
                .ToList())
        {
            await studio.Pages.Close(page);
            if (studio.Pages.All.Contains(page))
            {
                return;
            }
        }

        doomed.ForEach(Workspace.History.Delete);
    }

    public void SetMainScene(string path)
    {
        var document = studio.Pages.Open(Project.FileName).Document;
        document.Edit("Set the main scene", TomlEditor.ForFile(document.Text).Set(document.Text, ["main_scene"], path));
    }

    private bool IsEditable(string path) =>
        FileKinds.Of(Workspace.App, path) is FileKind.Scene or FileKind.Script or FileKind.Text
        || ContentPath.Extension(path) == ".toml";

    private string Free(string stem, string suffix) =>
        ScenePaths.Unique(stem, name =>
            Path.Exists(Workspace.DiskPath(name + suffix)) || Workspace.App.Files.Exists(name + suffix)) + suffix;

    private void Create(string path, string text)
    {
        Workspace.CreateFile(path, text);
        studio.Pages.Open(path);
    }
}
