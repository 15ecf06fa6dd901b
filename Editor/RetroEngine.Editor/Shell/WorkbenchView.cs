namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>The window's content for an open project: menus, the docked panels and the status bar.</summary>
internal sealed class WorkbenchView : Decorator
{
    private readonly Workbench _bench;
    private readonly DockLayout _docks;
    private readonly TextBlock _status = Ui.Text("", Palette.Muted);
    private readonly TextBlock _counts = Ui.Text("", Palette.Muted);

    public WorkbenchView(Workbench bench, Preferences preferences)
    {
        _bench = bench;
        var pages = new PageHost(Studio, bench.ProjectCommands.NewScene, bench.ProjectCommands.Open);
        _docks = new DockLayout(preferences, pages, CreatePanels());
        var problems = Ui.Flat(_counts, () => _docks.Show(PanelNames.Problems)).Tip("Show the problems");
        problems.Focusable = false;
        Child = Ui.Down(
            "Auto,*,Auto",
            Ui.Across("*,Auto,Auto", MenuBar.Create(bench, _docks), ModBadge(), PlayButtons()).WithMargin(2, 2, 6, 0),
            _docks.View.WithMargin(4, 2, 4, 0),
            Ui.Across("*,Auto", _status, problems).WithMargin(10, 0, 6, 0));
        Studio.Notified += ShowStatus;
        Studio.PanelWanted += _docks.Show;
        Studio.Pages.Changed += ShowTitle;
        bench.Problems.Changed += ShowCounts;
        ShowTitle();
    }

    private Studio Studio => _bench.Studio;

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        _docks.Remember();
        base.OnDetachedFromVisualTree(e);
    }

    private Dictionary<string, Control> CreatePanels() => new()
    {
        [PanelNames.Scene] = new SceneTreePanel(Studio, _bench.NodeCommands, _bench.ViewCommands.Frame),
        [PanelNames.Files] = new FilesPanel(Studio, _bench.Files),
        [PanelNames.Inspector] = new InspectorPanel(Studio, _bench.Timeline),
        [PanelNames.Node] = new NodePanel(Studio),
        [PanelNames.Output] = new OutputPanel(Studio, _bench.Problems),
        [PanelNames.Problems] = new ProblemsPanel(Studio, _bench.Problems),
        [PanelNames.Animation] = new AnimationPanel(Studio, _bench.Timeline),
        [PanelNames.Tiles] = new TilesPanel(Studio, _bench.Brush),
    };

    private StackPanel ModBadge()
    {
        string? folder = Studio.Workspace.ModFolder;
        var label = Ui.Text($"Editing the mod {Path.GetFileName(folder)}", Palette.Warning);
        var badge = Ui.Row(6, new IconView(IconKind.Puzzle, Palette.Warning), label).WithMargin(0, 0, 16, 0);
        badge.IsVisible = folder is not null;
        return badge.Tip($"Only your changes are saved, in {folder}");
    }

    private Border PlayButtons()
    {
        var commands = _bench.ProjectCommands;
        var stop = commands.Stop.Button();
        stop.IsEnabled = false;
        _bench.Game.Changed += () => stop.IsEnabled = _bench.Game.IsRunning;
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
        _status.Text = message.ReplaceLineEndings("  ");
        _status.Foreground = isFailure ? Palette.Error : Palette.Muted;
        ToolTip.SetTip(_status, message);
    }

    private void ShowCounts() => (_counts.Text, _counts.Foreground) = _bench.Problems.All.Count switch
    {
        _ when _bench.Code.IsAwaited => ("Building C#…", Palette.Accent),
        0 => ("No problems", Palette.Muted),
        1 => ("1 problem", Palette.Warning),
        var count => ($"{count} problems", Palette.Warning),
    };

    private void ShowTitle()
    {
        var document = Studio.Pages.Current?.Document;
        string mark = document?.IsDirty == true ? "(*) " : "";
        string file = document is null ? "" : $"{mark}{document.Path} - ";
        Studio.Window.Title = $"{file}{Studio.Workspace.App.Project.Name} - {EditorApp.Title}";
    }
}
