namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>What the editor shows without a project: recent ones, and ways to open or start one.</summary>
internal sealed class WelcomePage : Decorator
{
    public WelcomePage(EditorWindow window)
    {
        var recent = new TreeList(Describe)
        {
            Height = 300,
            RowHeight = 30,
            EmptyText = "Projects that you open are listed here.",
        }.Named("Recent projects");
        recent.Show(window.Preferences.Texts("recent").Where(Path.Exists));
        recent.Step(1);
        recent.Activated += folder => window.Start(folder);
        recent.AttachedToVisualTree += (_, _) => recent.Focus();
        var buttons = Ui.Row(
            8,
            Ui.Button("New Project…", async () => await ProjectDialogs.New(window), IconKind.Plus)
                .With(button => button.Classes.Add("accent")),
            Ui.Button("Open Project…", async () => await ProjectDialogs.Open(window), IconKind.FolderOpenOutline),
            Ui.Button(
                "Edit a Game as a Mod…",
                async () => await ProjectDialogs.EditAsMod(window, recent.Selected is [var game] ? game : ""),
                IconKind.PuzzleOutline));
        Child = Ui.Column(
                16,
                Ui.Row(
                    12,
                    new IconView(IconKind.CubeOutline, Palette.Accent, 44),
                    Ui.Column(
                        0,
                        Ui.Heading("RetroEngine", 26),
                        Ui.Text("Small 2D and 3D games that need no GPU", Palette.Muted))),
                buttons,
                Ui.Column(6, Ui.Heading("Recent projects"), recent))
            .With(column =>
                (column.Width, column.VerticalAlignment, column.Margin) = (
                    640,
                    VerticalAlignment.Center,
                    new Thickness(20)));
    }

    private static TreeRow Describe(string folder) =>
        new(Path.GetFileName(folder), IconKind.GamepadVariantOutline, Palette.Accent) { Detail = folder };
}
