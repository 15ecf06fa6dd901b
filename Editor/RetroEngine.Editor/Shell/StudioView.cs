namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>The window's content for an open project: menus, the docked panels and the status bar.</summary>
internal sealed class StudioView : Decorator
{
    private readonly Studio _studio;
    private readonly TextBlock _status = Ui.Text("", Palette.Muted);
    private readonly TextBlock _counts = Ui.Text("", Palette.Muted);

    public StudioView(Studio studio)
    {
        _studio = studio;
        Docks = new DockLayout(
            studio.Window.Preferences,
            new PageHost(studio),
            new Dictionary<string, Control>
            {
                [PanelNames.Scene] = new SceneTreePanel(studio),
                [PanelNames.Files] = new FilesPanel(studio),
                [PanelNames.Inspector] = new InspectorPanel(studio),
                [PanelNames.Node] = new NodePanel(studio),
                [PanelNames.Output] = new OutputPanel(studio),
                [PanelNames.Problems] = new ProblemsPanel(studio),
                [PanelNames.Animation] = new AnimationPanel(studio),
                [PanelNames.Tiles] = new TilesPanel(studio),
            });
        var problems = new Button
        {
            Content = _counts,
            Classes = { "tool" },
            Focusable = false,
        }.Tip("Show the problems");
        problems.Click += (_, _) => Docks.Show(PanelNames.Problems);
        Child = Ui.Down(
            "Auto,*,Auto",
            Ui.Across("*,Auto,Auto", MenuBar.Create(studio, Docks), ModBadge(), PlayButtons())
                .With(bar => bar.Margin = new(2, 2, 6, 0)),
            Docks.View.With(view => view.Margin = new(4, 2, 4, 0)),
            Ui.Across("*,Auto", _status, problems).With(bar => bar.Margin = new(10, 0, 6, 0)));
        studio.Notified += ShowStatus;
        studio.PanelWanted += Docks.Show;
        studio.Problems.Changed += ShowCounts;
        studio.Pages.Changed += ShowTitle;
        ShowTitle();
    }

    public DockLayout Docks { get; }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        Docks.Remember();
        base.OnDetachedFromVisualTree(e);
    }

    private Border ModBadge() =>
        new Border
        {
            IsVisible = _studio.Workspace.ModFolder is not null,
            Child = Ui.Row(
                6,
                new IconView(IconKind.Puzzle, Palette.Warning),
                Ui.Text($"Editing the mod {Path.GetFileName(_studio.Workspace.ModFolder)}", Palette.Warning)),
            Margin = new(0, 0, 16, 0),
        }.Tip($"Only your changes are saved, in {_studio.Workspace.ModFolder}");

    private Border PlayButtons()
    {
        var commands = _studio.Commands;
        var stop = commands.Stop.Button().With(button => button.IsEnabled = false);
        _studio.Game.Changed += () => stop.IsEnabled = _studio.Game.IsRunning;
        return new Border
        {
            Child = Ui.Row(6, commands.PlayProject.Button(), commands.PlayScene.Button(), stop),
            Background = Palette.Panel,
            CornerRadius = new(4),
            Padding = new(6, 1),
            VerticalAlignment = VerticalAlignment.Center,
        };
    }

    private void ShowStatus(string message, bool isFailure)
    {
        (_status.Text, _status.Foreground) = (
            message.ReplaceLineEndings("  "),
            isFailure ? Palette.Error : Palette.Muted);
        ToolTip.SetTip(_status, message);
    }

    private void ShowCounts()
    {
        int count = _studio.Problems.All.Count;
        (_counts.Text, _counts.Foreground) = count switch
        {
            _ when _studio.Code.IsAwaited => ("Building C#…", Palette.Accent),
            0 => ("No problems", Palette.Muted),
            1 => ("1 problem", Palette.Warning),
            _ => ($"{count} problems", Palette.Warning),
        };
    }

    private void ShowTitle() =>
        _studio.Window.Title =
            (_studio.Pages.Current is { } page ? $"{(page.Document.IsDirty ? "(*) " : "")}{page.Document.Path} - " : "")
            + $"{_studio.Workspace.App.Project.Name} - RetroEngine";
}
