namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;

/// <summary>The ways in which a scene can be shown.</summary>
internal enum SceneMode
{
    Flat,
    Spatial,
    Text,
}

/// <summary>A scene, in a 2D or 3D viewport or as its text, under the bar of tools.</summary>
internal sealed class ScenePage : EditorPage
{
    private readonly Studio _studio;
    private readonly Viewport2D _flat;
    private readonly Viewport3D _spatial;
    private readonly Decorator _body = new();
    private readonly List<(ToggleButton Button, Func<bool> IsOn)> _toggles = [];
    private readonly Control _tools;
    private CodeEditor? _text;

    public ScenePage(Studio studio, OpenScene scene)
        : base(scene.Document)
    {
        (_studio, Scene) = (studio, scene);
        (_flat, _spatial) = (new Viewport2D(studio, scene), new Viewport3D(studio, scene));
        var (commands, view) = (studio.Commands, studio.View);
        _tools = Ui.Row(
            2,
            [
                .. commands.Tools.Select((tool, index) => Toggle(tool, () => view.Tool == (GizmoTool)index)),
                Ui.Divider(),
                Toggle(commands.LocalSpace, () => view.IsLocal),
                Toggle(commands.Snap, () => view.Snaps),
                Ui.Tool(IconKind.DotsVertical, "Configure Snap", () =>
                    studio.Try(() => view.Configure(studio.Dialogs))),
                Ui.Divider(),
                Toggle(commands.Grid, () => view.ShowsGrid),
                Toggle(commands.Markers, () => view.ShowsMarkers),
                Toggle(commands.Fog, () => view.ShowsFog),
                commands.Frame.Button(),
                Toggle(commands.CameraView, () => Viewport.ShowsCamera),
            ]);
        var modes = Ui.Row(
            2,
            commands.Modes.Select(
                (mode, index) =>
                    Toggle(mode, () => Mode == (SceneMode)index).With(button => button.Padding = new(10, 0))));
        Child = Ui.Down("Auto,*", Ui.Bar(Ui.Across("*,Auto", _tools, modes)), _body);
        var tree = scene.App.Tree;
        Mode =
            scene.Stage.IsBroken ? SceneMode.Text
            : tree.With<Transform3D>().Count == 0
            && (tree.With<Transform2D>().Count > 0 || tree.With<RetroEngine.Control>().Count > 0)
                ? SceneMode.Flat
            : SceneMode.Spatial;
        view.Changed += ShowToggles;
        scene.SelectionChanged += FollowSelection;
    }

    public OpenScene Scene { get; }

    public override string Title => Scene.Name;

    public override IconKind Icon => Scene.IsPatch ? IconKind.Puzzle : IconKind.MovieOpenOutline;

    public Viewport Viewport => Mode == SceneMode.Flat ? _flat : _spatial;

    public SceneMode Mode
    {
        get;
        set
        {
            bool hadFocus = IsKeyboardFocusWithin;
            field = value;
            _body.Child = value == SceneMode.Text ? _text ??= new CodeEditor(Document) : Viewport;
            _tools.IsVisible = value != SceneMode.Text;
            ShowToggles();
            if (hadFocus)
            {
                Enter();
            }
        }
    }

    public static string NameOf(SceneMode mode) =>
        mode switch
        {
            SceneMode.Flat => "2D",
            SceneMode.Spatial => "3D",
            _ => "Text",
        };

    public void ToggleCameraView()
    {
        Viewport.ShowsCamera = !Viewport.ShowsCamera;
        ShowToggles();
    }

    public override void Reveal(int line, int column)
    {
        Mode = SceneMode.Text;
        _text!.Reveal(line, column);
    }

    public override void Enter()
    {
        if (Mode == SceneMode.Text)
        {
            _text!.Enter();
        }
        else
        {
            Viewport.Focus();
        }
    }

    public override void Dispose()
    {
        _studio.View.Changed -= ShowToggles;
        _body.Child = null;
        _text?.Dispose();
        _flat.Dispose();
        _spatial.Dispose();
        Scene.Dispose();
    }

    private ToggleButton Toggle(EditorCommand command, Func<bool> isOn)
    {
        var button = Ui.Toggle((object?)command.Icon ?? command.Name, command.Tip, command.Run + ShowToggles);
        _toggles.Add((button, isOn));
        return button;
    }

    private void ShowToggles() => _toggles.ForEach(toggle => toggle.Button.IsChecked = toggle.IsOn());

    private void FollowSelection()
    {
        if (Mode != SceneMode.Text && Scene.Current is { } path && Scene.Stage.Live(path) is { } node)
        {
            Mode =
                node.Has<Transform3D>() ? SceneMode.Spatial
                : node.Has<Transform2D>() || node.Has<RetroEngine.Control>() ? SceneMode.Flat
                : Mode;
        }
    }
}
