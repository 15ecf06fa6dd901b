namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>The commands of the viewports, with Godot's keys.</summary>
internal sealed class ViewCommands
{
    private readonly Studio _studio;

    public ViewCommands(Studio studio)
    {
        _studio = studio;
        var view = Settings;
        Modes =
        [
            Mode("2D", "Ctrl+F1", SceneMode.Flat),
            Mode("3D", "Ctrl+F2", SceneMode.Spatial),
            Mode("Text", "Ctrl+F3", SceneMode.Text),
        ];
        Tools =
        [
            Tool(GizmoTool.Select, IconKind.CursorDefault, "Q"),
            Tool(GizmoTool.Move, IconKind.CursorMove, "W"),
            Tool(GizmoTool.Rotate, IconKind.RotateRight, "E"),
            Tool(GizmoTool.Scale, IconKind.ArrowExpand, "R|S"),
        ];
        LocalSpace = Add("Use Local Space", IconKind.CubeOutline, "T", () => view.IsLocal = !view.IsLocal);
        Snap = Add("Use Snap", IconKind.Magnet, "Y|Shift+G", () => view.Snaps = !view.Snaps);
        SnapSteps = studio.Commands.Add("Snap Steps…", IconKind.DotsVertical, "", AskSnapSteps);
        Grid = Add("Show Grid", IconKind.Grid, "G", () => view.ShowsGrid = !view.ShowsGrid);
        Markers = Add("Show Markers", IconKind.VectorSquare, "M", () => view.ShowsMarkers = !view.ShowsMarkers);
        Fog = Add("Show Fog", IconKind.WeatherFog, "", () => view.ShowsFog = !view.ShowsFog);
        Frame = Add("Frame Selection", IconKind.ImageFilterCenterFocus, "F", () => Page.Viewport.Frame());
        CameraView = Add("Camera View", IconKind.VideoOutline, "Ctrl+P", () => ShowPage().ToggleCameraView());
        Align = Add("Align Node with View", null, "Ctrl+Alt+M", () => (Page.Viewport as Viewport3D)?.AlignSelection());
    }

    public ViewSettings Settings { get; } = new();

    public IReadOnlyList<(SceneMode Mode, EditorCommand Command)> Modes { get; }

    public IReadOnlyList<(GizmoTool Tool, EditorCommand Command)> Tools { get; }

    public EditorCommand LocalSpace { get; }

    public EditorCommand Snap { get; }

    public EditorCommand SnapSteps { get; }

    public EditorCommand Grid { get; }

    public EditorCommand Markers { get; }

    public EditorCommand Fog { get; }

    public EditorCommand Frame { get; }

    public EditorCommand CameraView { get; }

    public EditorCommand Align { get; }

    /// <summary>Those of the View menu, with a null between groups.</summary>
    public IEnumerable<EditorCommand?> Menu =>
        [.. Modes.Select(mode => mode.Command), CameraView, null, Frame, Align, Grid, Markers, Fog];

    private ScenePage Page => (ScenePage)_studio.Pages.ScenePage!;

    private static Grid StepRow(string label, float value, Action<float> set)
    {
        var box = new NumberBox { Value = value, Min = 0.001 }.Named(label);
        box.Committed += number => set((float)number);
        return Ui.Across("*,*", Ui.Text(label), box);
    }

    private EditorCommand Add(string name, IconKind? icon, string keys, Action run) =>
        _studio.Commands.Add(name, icon, keys, run, () => _studio.Scene is not null);

    private (SceneMode, EditorCommand) Mode(string name, string keys, SceneMode mode) =>
        (mode, Add(name, null, keys, () => ShowPage().Mode = mode).AlsoInText());

    private (GizmoTool, EditorCommand) Tool(GizmoTool tool, IconKind icon, string keys) =>
        (tool, Add($"{tool}", icon, keys, () => Settings.Tool = tool));

    /// <summary>Brings the scene in hand to the front.</summary>
    private ScenePage ShowPage()
    {
        _studio.Pages.Show(Page);
        return Page;
    }

    private Task<string> AskSnapSteps()
    {
        var form = Ui.Column(
            6,
            StepRow("Move in 3D, metres", Settings.MeterStep, step => Settings.MeterStep = step),
            StepRow("Move in 2D, pixels", Settings.PixelStep, step => Settings.PixelStep = step),
            StepRow("Rotate, degrees", Settings.DegreeStep, step => Settings.DegreeStep = step),
            StepRow("Scale", Settings.ScaleStep, step => Settings.ScaleStep = step));
        return _studio.Dialogs.Show(new Dialog("Snap Steps", form, "Close") { Width = 360 });
    }
}
