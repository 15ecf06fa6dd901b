namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;

/// <summary>A scene, in a 2D or 3D viewport or as its text, under the bar of tools.</summary>
internal sealed class ScenePage : EditorPage
{
    private readonly ViewSettings _settings;
    private readonly Viewport2D _flat;
    private readonly Viewport3D _spatial;
    private readonly Decorator _body = new();
    private readonly List<(ToggleButton Button, Func<bool> IsOn)> _toggles = [];
    private readonly Control _tools;
    private readonly Control _fog;
    private CodeEditor? _text;

    public ScenePage(Studio studio, Document document, ViewCommands commands, TileBrush brush)
        : base(document)
    {
        Scene = new OpenScene(studio.Workspace, document);
        _settings = commands.Settings;
        _flat = new Viewport2D(studio, Scene, _settings, brush);
        _spatial = new Viewport3D(studio, Scene, _settings);
        _fog = Toggle(commands.Fog, () => _settings.ShowsFog);
        _tools = Ui.Row(2, ToolsOf(commands)).With(row => row.ClipToBounds = true);
        var modes = commands.Modes.Select(pair => Toggle(pair.Command, () => Mode == pair.Mode, isWorded: true));
        Child = Ui.Down("Auto,*", Ui.Bar(Ui.Across("*,Auto", _tools, Ui.Row(2, modes))), _body);
        Mode = FirstMode(Scene, wasFlat: studio.Pages.ScenePage?.IsFlat == true);
        _settings.Changed += ShowToggles;
        Scene.SelectionChanged += FollowSelection;
    }

    public override OpenScene Scene { get; }

    public override bool IsFlat => Mode == SceneMode.Flat;

    public override string Title => Scene.Name;

    public override IconKind Icon => Scene.IsPatch ? IconKind.Puzzle : IconKind.MovieOpenOutline;

    public Viewport Viewport => IsFlat ? _flat : _spatial;

    public SceneMode Mode
    {
        get;
        set
        {
            bool hadFocus = IsKeyboardFocusWithin;
            field = value;
            _body.Child = value == SceneMode.Text ? TextView : Viewport;
            _tools.IsVisible = value != SceneMode.Text;
            _fog.IsVisible = value == SceneMode.Spatial;
            ShowToggles();
            if (hadFocus)
            {
                Enter();
            }
        }
    }

    // It is made only when wanted, since it has to follow every edit of what may be a large file.
    private CodeEditor TextView => _text ??= new CodeEditor(Document);

    public void ToggleCameraView()
    {
        Viewport.ShowsCamera = !Viewport.ShowsCamera;
        ShowToggles();
    }

    public override void Reveal(int line, int column)
    {
        Mode = SceneMode.Text;
        TextView.Reveal(line, column);
    }

    public override void Enter()
    {
        if (Mode == SceneMode.Text)
        {
            TextView.Enter();
        }
        else
        {
            Viewport.Focus();
        }
    }

    public override void Dispose()
    {
        _settings.Changed -= ShowToggles;
        _body.Child = null;
        _text?.Dispose();
        _flat.Dispose();
        _spatial.Dispose();
        Scene.Dispose();
    }

    /// <summary>The mode that suits what a scene holds. A new one is seen as the last one was.</summary>
    private static SceneMode FirstMode(OpenScene scene, bool wasFlat)
    {
        var tree = scene.App.Tree;
        if (scene.Stage.IsBroken)
        {
            return SceneMode.Text;
        }

        bool isFlat = wasFlat || tree.With<Transform2D>().Count > 0 || tree.With<RetroEngine.Control>().Count > 0;
        return isFlat && tree.With<Transform3D>().Count == 0 ? SceneMode.Flat : SceneMode.Spatial;
    }

    private Control[] ToolsOf(ViewCommands commands) =>
    [
        .. commands.Tools.Select(pair => Toggle(pair.Command, () => _settings.Tool == pair.Tool)),
        Ui.Divider(),
        Toggle(commands.LocalSpace, () => _settings.IsLocal),
        Toggle(commands.Snap, () => _settings.Snaps),
        commands.SnapSteps.Button(),
        Ui.Divider(),
        Toggle(commands.Grid, () => _settings.ShowsGrid),
        Toggle(commands.Markers, () => _settings.ShowsMarkers),
        _fog,
        commands.Frame.Button(),
        Toggle(commands.CameraView, () => Viewport.ShowsCamera),
    ];

    private ToggleButton Toggle(EditorCommand command, Func<bool> isOn, bool isWorded = false)
    {
        void Click()
        {
            command.RunIfAble();
            ShowToggles();
        }

        var button = isWorded
            ? Ui.Toggle(command.Name, command.Tip, Click)
            : Ui.Toggle(command.Icon, command.Tip, Click);
        _toggles.Add((button, isOn));
        return button;
    }

    private void ShowToggles() => _toggles.ForEach(toggle => toggle.Button.IsChecked = toggle.IsOn());

    private void FollowSelection()
    {
        if (Mode == SceneMode.Text || Scene.Current is not { } path || Scene.Stage.Live(path) is not { } node)
        {
            return;
        }

        if (node.Has<Transform3D>())
        {
            Mode = SceneMode.Spatial;
        }
        else if (node.Has<Transform2D>() || node.Has<RetroEngine.Control>())
        {
            Mode = SceneMode.Flat;
        }
    }
}
