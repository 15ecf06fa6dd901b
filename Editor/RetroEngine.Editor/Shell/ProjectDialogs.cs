namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>The dialogs that start, open, mod and export projects.</summary>
internal static class ProjectDialogs
{
    private static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public static async Task New(EditorWindow window)
    {
        var folder = Box(
            "Folder",
            Path.Join(Home, ScenePaths.Unique("my-game", name => Path.Exists(Path.Join(Home, name)))));
        var spatial = new RadioButton
        {
            Content = "3D: a small playable level, with a character, lights and shadows",
            IsChecked = true,
        }.Named("3D");
        var flat = new RadioButton { Content = "2D: a small playable level, with sprites and tiles" }.Named("2D");
        var csharp = new CheckBox { Content = "With C# (needs the .NET SDK); otherwise Lua alone" };
        var form = Ui.Column(
            8,
            Ui.Paragraph("A new or empty folder"),
            window.FolderField(folder),
            Ui.Paragraph("Template"),
            spatial,
            flat,
            csharp);
        var dialog = new Dialog("New Project", form, "Create", Dialogs.Cancel)
        {
            Focus = folder,
            Width = 560,
            Accept = () => Require(folder),
        };
        if (await window.Dialogs.Show(dialog) != Dialogs.Cancel)
        {
            string[] arguments =
            [
                "new",
                Require(folder),
                "--template",
                flat.IsChecked == true ? "2d" : "3d",
                .. csharp.IsChecked == true ? (string[])["--csharp"] : [],
            ];
            if (await Run(window, "Creating the project", arguments, null))
            {
                window.Start(Require(folder));
            }
        }
    }

    public static async Task Open(EditorWindow window)
    {
        var folder = Box("Folder", "");
        var form = Ui.Column(
            8,
            Ui.Paragraph("The folder that holds the game's project.toml"),
            window.FolderField(folder));
        var dialog = new Dialog("Open Project", form, "Open", Dialogs.Cancel)
        {
            Focus = folder,
            Width = 560,
            Accept = () => ProjectFolder.Find(Require(folder)),
        };
        if (await window.Dialogs.Show(dialog) != Dialogs.Cancel)
        {
            window.Start(Require(folder));
        }
    }

    public static async Task EditAsMod(EditorWindow window, string project)
    {
        var game = Box("Game", project);
        var mod = Box(
            "Mod",
            project.Length == 0
                ? ""
                : Path.Join(File.Exists(project) ? Path.GetDirectoryName(project) : project, "mods", "my_mod"));
        var form = Ui.Column(
            8,
            Ui.Paragraph(
                "The game stays as it is. Only the differences are saved, as the mod's patches.",
                Palette.Text),
            Ui.Paragraph("The game's folder or pack"),
            window.FolderField(game),
            Ui.Paragraph("The mod's folder: a new one, or one to carry on with"),
            window.FolderField(mod));
        var dialog = new Dialog("Edit as a Mod", form, "Edit", Dialogs.Cancel)
        {
            Focus = project.Length == 0 ? game : mod,
            Width = 560,
            Accept = () =>
            {
                ProjectFolder.Find(Require(game));
                ProjectFolder.EnsureMod(Require(mod));
            },
        };
        if (await window.Dialogs.Show(dialog) != Dialogs.Cancel)
        {
            window.Start(Require(game), Require(mod));
        }
    }

    /// <summary>Exports the game or, when a mod is being edited, packs the mod.</summary>
    public static async Task Export(Studio studio)
    {
        var (window, workspace) = (studio.Window, studio.Workspace);
        bool isMod = workspace.ModFolder is not null;
        var target = Box(
            "Output",
            isMod
                ? Path.Join(Home, Path.GetFileName(workspace.ModFolder) + ".pack")
                : ScenePaths.Unique(workspace.Root + "-export", Path.Exists));
        var runtime = new ComboBox
        {
            ItemsSource = GameExport.Runtimes,
            SelectedItem = GameExport.ThisRuntime,
            HorizontalAlignment = HorizontalAlignment.Stretch,
        }.Named("Platform");
        var form = isMod
            ? Ui.Column(8, Ui.Paragraph("The file to pack the mod into"), target)
            : Ui.Column(
                8,
                Ui.Paragraph("Platform"),
                runtime,
                Ui.Paragraph("A new or empty folder for the game, which runs without .NET installed"),
                window.FolderField(target));
        var dialog = new Dialog(isMod ? "Export Mod" : "Export Game", form, "Export", Dialogs.Cancel)
        {
            Focus = target,
            Width = 560,
            Accept = () => Require(target),
        };
        if (await window.Dialogs.Show(dialog) != Dialogs.Cancel && await studio.Saving.SaveAll())
        {
            string[] command = isMod
                ? ["pack", workspace.ModFolder!]
                : ["export", workspace.Root, "--runtime", $"{runtime.SelectedItem}"];
            if (await Run(window, "Exporting", [.. command, "--out", Require(target)], studio.Output))
            {
                studio.Notify($"Exported to {Require(target)}");
            }
        }
    }

    private static TextBox Box(string name, string text) =>
        new TextBox { Text = text, CaretIndex = text.Length }.Named(name);

    private static string Require(TextBox box) =>
        box.Text?.Trim() is { Length: > 0 } path
            ? Path.GetFullPath(path.StartsWith("~/", StringComparison.Ordinal) ? Path.Join(Home, path[2..]) : path)
            : throw new EditException("name a folder");

    /// <summary>Runs a <c>retro</c> command behind a dialog that can cancel it, and says why if it fails.</summary>
    private static async Task<bool> Run(EditorWindow window, string title, string[] arguments, OutputLog? log)
    {
        log ??= new OutputLog();
        log.Clear();
        using var stop = new CancellationTokenSource();
        var dialog = new Dialog($"{title}…", new ProgressBar { IsIndeterminate = true }, Dialogs.Cancel)
        {
            Accept = stop.Cancel,
        };
        var shown = window.Dialogs.Show(dialog);
        int code = -1;
        try
        {
            code = await RetroProcess.Run(window.Host, arguments, log.Write, stop.Token);
        }
        catch (EditException refusal)
        {
            log.Write(refusal.Message);
        }

        dialog.Answer.TrySetResult("");
        if (await shown != Dialogs.Cancel && code != 0)
        {
            await window.Dialogs.Ask($"{title} failed", string.Join('\n', log.Lines.TakeLast(12)), "OK");
        }

        return code == 0;
    }
}
