namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Threading;

/// <summary>
/// The keyframe timeline of an AnimationPlayer, under the bar that chooses, plays and sets up its clips.
/// </summary>
internal sealed class AnimationPanel : Decorator
{
    private readonly Studio _studio;
    private readonly Timeline _timeline;
    private readonly TrackView _tracks;
    private readonly Control _content;
    private readonly Control _hint = Ui.Hint("Select a node with an AnimationPlayer to edit its clips.");
    private readonly Control _clipTools;
    private readonly ComboBox _clips = new ComboBox { Width = 120, PlaceholderText = "No clips" }.Named("Clip");
    private readonly NumberBox _time = new NumberBox
    {
        Width = 70,
        Min = 0,
        Prefix = ("at", Palette.Muted),
    }.Tip("Time in seconds");
    private readonly NumberBox _length = new NumberBox
    {
        Width = 70,
        Min = 0,
        Prefix = ("of", Palette.Muted),
    }.Tip("Length in seconds");
    private readonly ToggleButton _play;
    private readonly ToggleButton _autoplay;
    private readonly KeyedColumn _key = new() { Width = 200, Margin = new Thickness(2, 4) };
    private readonly PropertyRows _rows;
    private readonly DispatcherTimer _clock = new() { Interval = TimeSpan.FromMilliseconds(16) };
    private long _startedAt;

    public AnimationPanel(Studio studio)
    {
        (_studio, _timeline, _rows) = (studio, studio.Timeline, new PropertyRows(studio, Refresh));
        _tracks = new TrackView(studio).Named("Tracks");
        _play = Ui.Toggle(IconKind.Play, "Play the clip", () => Play(!_clock.IsEnabled));
        _autoplay = Ui.Toggle(IconKind.FlashAuto, "Play when the scene starts", () =>
            studio.Try(_timeline.ToggleAutoplay));
        _clipTools = Ui.Row(
            4,
            Ui.MenuTool(IconKind.DotsVertical, "Clip menu", ClipMenu),
            Ui.Divider(),
            _play,
            Ui.Tool(IconKind.Stop, "Stop, and show the scene's own values", Stop),
            _time,
            _length,
            Ui.MenuTool(IconKind.Repeat, "Looping", LoopMenu),
            _autoplay,
            Ui.Divider(),
            Ui.Button("Add Track…", () => studio.Try(AddTrack)).With(button => button.Padding = new(8, 2)));
        var add = Ui.Tool(IconKind.Plus, "New clip", () =>
            studio.Try(() =>
                studio.Dialogs.Prompt(
                    "New Clip",
                    "Name",
                    ScenePaths.Unique("clip", _timeline.Names.Contains),
                    "Create",
                    _timeline.AddClip)));
        _content = Ui.Down(
            "Auto,*",
            Ui.Bar(Ui.Row(4, add, _clips, _clipTools)),
            Ui.Across("*,Auto", new ScrollViewer { Content = _tracks }, _key));
        _clips.SelectionChanged += (_, _) => ChooseClip();
        _time.Previewed += time => _timeline.Scrub((float)time);
        _time.Committed += time => _timeline.Scrub((float)time);
        _length.Committed += seconds =>
            studio.Try(() => _timeline.SetOnClip("Set length", "seconds", DataNumber.Of((float)seconds)));
        _clock.Tick += (_, _) => studio.Try(Advance);
        _tracks.KeyChosen += Refresh;
        _timeline.Changed += Refresh;
        studio.Pages.SelectionChanged += ComeForward;
        AttachedToVisualTree += (_, _) => _timeline.IsShown = true;
        DetachedFromVisualTree += (_, _) => (_clock.IsEnabled, _timeline.IsShown) = (false, false);
        Refresh();
    }

    private LoopMode Loop =>
        Enum.GetValues<LoopMode>().FirstOrDefault(mode => Names.Loose.Equals($"{mode}", _timeline.Clip.TextAt("loop_mode")));

    private void ChooseClip()
    {
        if (_clips.SelectedIndex >= 0 && _clips.SelectedIndex != _timeline.ClipIndex)
        {
            _timeline.Choose(_clips.SelectedIndex);
        }
    }

    /// <summary>A node that is only a player is selected in order to animate; a model that has one is not.</summary>
    private void ComeForward()
    {
        if (
            _studio.Scene is { Current: { } path } scene
            && scene.Stage.Find(path) is { InstanceOf: null } node
            && NodeIcons.MainOf(node)?.Type == typeof(AnimationPlayer))
        {
            _studio.ShowPanel(PanelNames.Animation);
        }
    }

    private void Refresh()
    {
        Child = _timeline.Player is null ? _hint : _content;
        var names = _timeline.Names;
        if (!names.SequenceEqual(_clips.Items.OfType<string>()))
        {
            _clips.ItemsSource = names;
        }

        _clips.SelectedIndex = names.Count > 0 ? _timeline.ClipIndex : -1;
        _clipTools.IsEnabled = _tracks.IsVisible = names.Count > 0;
        _clock.IsEnabled &= names.Count > 0;
        (_time.Value, _length.Value) = (Math.Round(_timeline.Time, 2), Math.Round(_timeline.Seconds, 3));
        (_play.IsChecked, _autoplay.IsChecked) = (_clock.IsEnabled, _timeline.Autoplays);
        _key.Show(
            _tracks.Chosen is var (track, key)
                ? KeyRows(track, key)
                : [PropertyRows.Note("", names.Count > 0 ? "Click a key to edit it." : "Press + to add a clip.")]);
    }

    private IEnumerable<KeyedRow> KeyRows(int track, int index)
    {
        string field = _timeline.Tracks[track].TextAt("field");
        var shape = new FieldShape(FieldKind.Data);
        new FaultList().Try(() =>
            shape =
                FieldPath.Parse(field, _studio.Scene!.App.Components, default) is var path
                && path.Lanes < path.Field.Type.Lanes
                    ? new FieldShape(FieldKind.Float)
                    : FieldShape.Of(path.Field));
        DataValue? Written() => _timeline.Tracks.ElementAtOrDefault(track).ListAt("keys").ElementAtOrDefault(index);
        Slot SlotOf(string name, FieldShape kind) =>
            new(
                $"{track} {index} {field} {name}",
                name,
                kind,
                () => SceneEntry.Child(Written(), name) ?? 0,
                (update, isPreview) =>
                {
                    if (!isPreview && Written() is { } key)
                    {
                        _tracks.Chosen = (
                            track,
                            _timeline.PutKey(
                                $"Set key {name}",
                                track,
                                key.Changed(name, update(SceneEntry.Child(key, name))),
                                index));
                    }
                });
        return _rows
            .Of(SlotOf("time", new FieldShape(FieldKind.Float) { Min = 0 }))
            .Concat(_rows.Of(SlotOf("value", shape)));
    }

    private IEnumerable<Control> ClipMenu() =>
        [
            Ui.Item("Rename…", () =>
                _studio.Try(() =>
                    _studio.Dialogs.Prompt("Rename Clip", "Name", _timeline.Name!, "Rename", _timeline.RenameClip))),
            Ui.Item("Remove", () => _studio.Try(_timeline.RemoveClip)),
        ];

    private IEnumerable<Control> LoopMenu() =>
        Enum.GetValues<LoopMode>()
            .Select(mode =>
                Ui.Item(
                    Ui.Caption(Names.SnakeCase($"{mode}")),
                    () => _studio.Try(() => _timeline.SetOnClip("Set looping", "loop_mode", Names.SnakeCase($"{mode}"))),
                    mode == Loop ? IconKind.Check : null));

    private async Task AddTrack()
    {
        var scene = _studio.Scene!;
        if (await _studio.Dialogs.Choose("Node to Animate", "Next", NodeActions.ChoicesOf(scene)) is not { } path)
        {
            return;
        }

        var fields = scene
            .ComponentsOf(path)
            .SelectMany(type =>
                type.Fields.Where(field =>
                        !field.IsState && field.Type.Kind is not (FieldKind.List or FieldKind.Struct or FieldKind.Data))
                    .Select(field => new Choice(
                        $"{type.Name}.{field.Name}",
                        NodeIcons.Of(type),
                        NodeIcons.BrushOf(type),
                        field.Summary)));
        if (await _studio.Dialogs.Choose("Field to Animate", "Add", [.. fields]) is { } field)
        {
            _timeline.InsertKey(path, field);
        }
    }

    private void Play(bool plays)
    {
        _startedAt = Environment.TickCount64 - (long)((_timeline.Time < _timeline.Seconds ? _timeline.Time : 0) * 1000);
        _clock.IsEnabled = plays;
        Refresh();
    }

    private void Stop()
    {
        _clock.Stop();
        _timeline.Scrub(0);
        _studio.Scene!.EndPreview();
    }

    private void Advance()
    {
        float elapsed = (Environment.TickCount64 - _startedAt) / 1000f;
        _clock.IsEnabled = _timeline.Seconds > 0 && (Loop != LoopMode.Once || elapsed < _timeline.Seconds);
        _timeline.Scrub(
            _clock.IsEnabled ? Loop.Fold(Loop.Wrap(elapsed, _timeline.Seconds), _timeline.Seconds) : _timeline.Seconds);
    }
}
