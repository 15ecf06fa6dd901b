namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Platform.Storage;

/// <summary>The dialogs that start, open, mod and export projects.</summary>
internal sealed class ProjectDialogs(EditorWindow window)
{
    private const int MaxFailureLines = 12;

    private static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public async Task New()
    {
        var folder = Box("Folder", TreePaths.Unique(Path.Join(Home, "my-game"), Path.Exists));
        var spatial = new RadioButton { Content = "3D: a small playable level, with lights and shadows" }.Named("3D");
        var flat = new RadioButton { Content = "2D: a small playable level, with sprites and tiles" }.Named("2D");
        var csharp = new CheckBox { Content = "With C# (needs the .NET SDK); otherwise Lua alone" };
        spatial.IsChecked = true;
        Control[] form =
            [.. FolderField("A new or empty folder", folder), Ui.Paragraph("Template"), spatial, flat, csharp];
        if (!await Ask("New Project", "Create", form, folder, () => PathIn(folder)))
        {
            return;
        }

        List<string> arguments = ["new", PathIn(folder), "--template", flat.IsChecked == true ? "2d" : "3d"];
        if (csharp.IsChecked == true)
        {
            arguments.Add("--csharp");
        }

        if (await Run("Creating the project", arguments, new OutputLog()))
        {
            window.Start(PathIn(folder));
        }
    }

    public async Task Open()
    {
        var folder = Box("Folder", "");
        var form = FolderField($"The folder that holds the game's {Project.FileName}", folder);
        if (await Ask("Open Project", "Open", form, folder, () => ProjectFolder.Find(PathIn(folder))))
        {
            window.Start(PathIn(folder));
        }
    }

    /// <param name="project">The game to suggest, which may be empty.</param>
    public async Task EditAsMod(string project)
    {
        string? beside = File.Exists(project) ? Path.GetDirectoryName(project) : project;
        var game = Box("Game", project);
        var mod = Box("Mod", project.Length == 0 ? "" : Path.Join(beside, ProjectFolder.ModsFolder, "my_mod"));
        Control[] form =
        [
            Ui.Paragraph("The game stays as it is. Only the differences are saved, as patches.", Palette.Text),
            .. FolderField("The game's folder or pack", game),
            .. FolderField("The mod's folder: a new one, or one to carry on with", mod),
        ];

        void Check()
        {
            ProjectFolder.Find(PathIn(game));
            ProjectFolder.EnsureMod(PathIn(mod));
        }

        if (await Ask("Edit as a Mod", "Edit", form, project.Length == 0 ? game : mod, Check))
        {
            window.Start(PathIn(game), PathIn(mod));
        }
    }

    /// <summary>Exports the game or, when a mod is being edited, packs the mod.</summary>
    public Task Export(Studio studio) =>
        studio.Workspace.ModFolder is { } mod ? ExportMod(studio, mod) : ExportGame(studio);

    private static TextBox Box(string name, string text) =>
        new TextBox { Text = text, CaretIndex = text.Length }.Named(name);

    private static string PathIn(TextBox box) => box.Trimmed switch
    {
        var path when path.Length == 0 || path.Contains('\0') => throw new EditException("name a folder"),
        ['~', '/', .. var rest] => Path.GetFullPath(Path.Join(Home, rest)),
        var path => Path.GetFullPath(path),
    };

    private async Task ExportMod(Studio studio, string mod)
    {
        var file = Box("Output", Path.Join(Home, Path.GetFileName(mod) + ".pack"));
        Control[] form = [Ui.Paragraph("The file to pack the mod into"), file];
        if (await Ask("Export Mod", "Export", form, file, () => PathIn(file)))
        {
            await RunExport(studio, ["pack", mod], PathIn(file));
        }
    }

    private async Task ExportGame(Studio studio)
    {
        string root = studio.Workspace.Root;
        var folder = Box("Output", TreePaths.Unique(root + "-export", Path.Exists));
        var runtime = new ComboBox
        {
            ItemsSource = GameExport.Runtimes,
            SelectedItem = GameExport.ThisRuntime,
            HorizontalAlignment = HorizontalAlignment.Stretch,
        }.Named("Platform");
        Control[] form =
        [
            Ui.Paragraph("Platform"),
            runtime,
            .. FolderField("A new or empty folder for the game, which runs without .NET installed", folder),
        ];
        if (await Ask("Export Game", "Export", form, folder, () => PathIn(folder)))
        {
            await RunExport(studio, ["export", root, "--runtime", $"{runtime.SelectedItem}"], PathIn(folder));
        }
    }

    private async Task RunExport(Studio studio, string[] command, string target)
    {
        if (await studio.Saving.SaveAll() && await Run("Exporting", [.. command, "--out", target], studio.Output))
        {
            studio.Notify($"Exported to {target}");
        }
    }

    /// <summary>A label, and a box for a folder's path with a button that browses for one.</summary>
    private Control[] FolderField(string label, TextBox box)
    {
        async void Browse()
        {
            var options = new FolderPickerOpenOptions { Title = label };
            if (await window.StorageProvider.OpenFolderPickerAsync(options) is [var folder])
            {
                box.Text = folder.TryGetLocalPath() ?? box.Text;
            }
        }

        return [Ui.Paragraph(label), Ui.Across("*,Auto", box, Ui.Button("Browse…", Browse))];
    }

    /// <summary>Shows a form until it passes its check or is cancelled, and tells which.</summary>
    private async Task<bool> Ask(string title, string verb, Control[] form, Control focus, Action check)
    {
        var dialog = new Dialog(title, Ui.Column(8, form), verb, Dialogs.Cancel)
        {
            Focus = focus,
            Width = 560,
            Accept = check,
        };
        return await window.Dialogs.Show(dialog) == verb;
    }

    /// <summary>Runs a <c>retro</c> command behind a dialog that can cancel it, and says why if it fails.</summary>
    private async Task<bool> Run(string title, IEnumerable<string> arguments, OutputLog log)
    {
        log.Clear();
        using var stop = new CancellationTokenSource();
        var progress = new ProgressBar { IsIndeterminate = true };
        var dialog = new Dialog($"{title}…", progress, Dialogs.Cancel) { Accept = stop.Cancel };
        var shown = window.Dialogs.Show(dialog);
        bool hasSucceeded = false;
        try
        {
            hasSucceeded = await RetroProcess.Run(window.Host, arguments, log.Write, stop.Token) == 0;
        }
        catch (EditException refusal)
        {
            log.Write(refusal.Message);
        }

        dialog.Answer.TrySetResult(Dialogs.Ok);
        if (await shown != Dialogs.Cancel && !hasSucceeded)
        {
            string message = string.Join('\n', log.Lines.TakeLast(MaxFailureLines));
            await window.Dialogs.Ask($"{title} failed", message, Dialogs.Ok);
        }

        return hasSucceeded;
    }
}
