namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>What the editor shows without a project: recent ones, and ways to open or start one.</summary>
internal sealed class WelcomePage : Decorator
{
    private readonly List<RecentProject> _recent;

    public WelcomePage(EditorWindow window)
    {
        _recent = [.. RecentProject.ListIn(window.Preferences).Where(project => Path.Exists(project.Folder))];
        var list = new TreeList(Describe)
        {
            Height = 300,
            RowHeight = 30,
            EmptyText = "Projects that you open are listed here.",
        }.Named("Recent projects");
        list.Show(_recent.Select(project => project.Folder));
        list.Step(1);
        list.Activated += folder => window.Start(Find(folder).Root, Find(folder).Mod);
        list.Loaded += (_, _) => list.Focus();

        string ChosenGame() => list.Selected is [var folder] ? Find(folder).Root : "";

        var dialogs = new ProjectDialogs(window);
        var create = Ui.Button("New Project…", async () => await dialogs.New(), IconKind.Plus);
        create.Classes.Add("accent");
        var buttons = Ui.Row(
            8,
            create,
            Ui.Button("Open Project…", async () => await dialogs.Open(), IconKind.FolderOpenOutline),
            Ui.Button("Edit a Game as a Mod…", async () => await dialogs.EditAsMod(ChosenGame()), IconKind.Puzzle));
        var page = Ui.Column(16, Banner(), buttons, Ui.Column(6, Ui.Heading("Recent projects"), list));
        page.Width = 640;
        page.VerticalAlignment = VerticalAlignment.Center;
        Child = page.WithMargin(20, 20, 20, 20);
    }

    private static StackPanel Banner()
    {
        var motto = Ui.Text("Small 2D and 3D games that need no GPU", Palette.Muted);
        var logo = new IconView(IconKind.CubeOutline, Palette.Accent, 44);
        return Ui.Row(12, logo, Ui.Column(0, Ui.Heading(EditorApp.Title, 26), motto));
    }

    private RecentProject Find(string folder) => _recent.First(project => project.Folder == folder);

    private TreeRow Describe(string folder)
    {
        var project = Find(folder);
        string name = Path.GetFileName(folder);
        return project.Mod is null
            ? new TreeRow(name, IconKind.GamepadVariantOutline, Palette.Accent) { Detail = folder }
            : new TreeRow(name, IconKind.Puzzle, Palette.Warning) { Detail = $"a mod of {project.Root}" };
    }
}
