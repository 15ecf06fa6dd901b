namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Threading;

/// <summary>The keyframes of an AnimationPlayer, under the bar that chooses, plays and sets up its clips.</summary>
internal sealed class AnimationPanel : Decorator
{
    private readonly Studio _studio;
    private readonly Timeline _timeline;
    private readonly TrackView _tracks;
    private readonly Control _content;
    private readonly Control _hint = Ui.Hint("Select a node with an AnimationPlayer to edit its clips.");
    private readonly Control _clipTools;
    private readonly ComboBox _clips = new ComboBox { Width = 120, PlaceholderText = "No clips" }.Named("Clip");
    private readonly NumberBox _time = SecondsBox("at", "Time in seconds");
    private readonly NumberBox _length = SecondsBox("of", "Length in seconds");
    private readonly ToggleButton _play;
    private readonly ToggleButton _autoplay;
    private readonly KeyedColumn _key = new() { Width = 200, Margin = new Thickness(2, 4) };
    private readonly PropertyRows _rows;
    private readonly DispatcherTimer _clock = new() { Interval = TimeSpan.FromSeconds(1.0 / 60) };
    private long _startedAt;

    public AnimationPanel(Studio studio, Timeline timeline)
    {
        _studio = studio;
        _timeline = timeline;
        _rows = new PropertyRows(studio, Refresh);
        _tracks = new TrackView(studio, timeline).Named("Tracks");
        _play = Ui.Toggle(IconKind.Play, "Play the clip", TogglePlaying);
        _autoplay = Ui.Toggle(
            IconKind.FlashAuto, "Play when the scene starts", studio.Guarded(timeline.ToggleAutoplay));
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
            Ui.Button("Add Track…", studio.Guarded(AddTrack)).With(button => button.Padding = new(8, 2)));
        _content = Ui.Down(
            "Auto,*",
            Ui.Bar(Ui.Row(4, Ui.Tool(IconKind.Plus, "New clip", studio.Guarded(AddClip)), _clips, _clipTools)),
            Ui.Across("*,Auto", new ScrollViewer { Content = _tracks }, _key));

        _clips.SelectionChanged += (_, _) => ChooseClip();
        _time.Previewed += time => timeline.Scrub((float)time);
        _time.Committed += time => timeline.Scrub((float)time);
        _length.Committed += seconds =>
            studio.Try(() => timeline.SetOnClip("Set length", ClipKeys.Seconds, DataNumber.Of((float)seconds)));
        _clock.Tick += (_, _) => studio.Try(Advance);
        _tracks.KeyChosen += Refresh;
        timeline.Changed += Refresh;
        studio.Pages.SelectionChanged += ComeForward;
        Refresh();
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        _timeline.IsShown = true;
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _clock.Stop();
        _timeline.IsShown = false;
    }

    private static NumberBox SecondsBox(string prefix, string tip) =>
        new NumberBox { Width = 70, Min = 0, Prefix = (prefix, Palette.Muted) }.Tip(tip);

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
        if (_studio.Scene is { Current: { } path } scene
            && scene.Stage.Find(path) is { InstanceOf: null } node
            && NodeIcons.MainOf(node)?.Type == typeof(AnimationPlayer))
        {
            _studio.ShowPanel(PanelNames.Animation);
        }
    }

    private void Refresh()
    {
        Child = _timeline.Player is null ? _hint : _content;
        var names = _timeline.ClipNames;
        if (!names.SequenceEqual(_clips.Items.OfType<string>()))
        {
            _clips.ItemsSource = names;
        }

        bool hasClips = names.Count > 0;
        _clips.SelectedIndex = hasClips ? _timeline.ClipIndex : -1;
        _clipTools.IsEnabled = hasClips;
        _tracks.IsVisible = hasClips;
        _clock.IsEnabled &= hasClips;
        _time.Value = Math.Round(_timeline.Time, 2);
        _length.Value = Math.Round(_timeline.Seconds, 3);
        _play.IsChecked = _clock.IsEnabled;
        _autoplay.IsChecked = _timeline.Autoplays;
        string note = hasClips ? "Click a key to edit it." : "Press + to add a clip.";
        _key.Show(_tracks.Chosen is { } chosen ? KeyRows(chosen.Track, chosen.Key) : [PropertyRows.Note("", note)]);
    }

    private IEnumerable<KeyedRow> KeyRows(int track, int index)
    {
        string field = _timeline.Tracks[track].TextAt(ClipKeys.Field);

        Slot SlotOf(string part, FieldShape shape)
        {
            DataValue? Get() => _timeline.KeysOf(track).ElementAtOrDefault(index).At(part) ?? 0;

            void Change(Func<DataValue?, DataValue> update, bool isPreview)
            {
                if (!isPreview && index < _timeline.KeysOf(track).Count)
                {
                    _tracks.Chosen = (track, _timeline.ChangeKey($"Set key {part}", track, index, part, update(Get())));
                }
            }

            return new Slot($"{track} {index} {field} {part}", part, shape, Get, Change);
        }

        var time = SlotOf(ClipKeys.Time, new FieldShape(FieldKind.Float) { Min = 0 });
        var value = SlotOf(ClipKeys.Value, Attempt.OrNull(() => ShapeOf(field)) ?? new FieldShape(FieldKind.Data));
        return _rows.Of(time).Concat(_rows.Of(value));
    }

    private FieldShape ShapeOf(string field)
    {
        var path = FieldPath.Parse(field, _timeline.Scene.App.Components, default);
        return path.Lanes < path.Field.Type.Lanes ? new FieldShape(FieldKind.Float) : FieldShape.Of(path.Field);
    }

    private IEnumerable<Control> ClipMenu() =>
        [Ui.Item("Rename…", _studio.Guarded(RenameClip)), Ui.Item("Remove", _studio.Guarded(_timeline.RemoveClip))];

    private IEnumerable<Control> LoopMenu() => Enum.GetValues<LoopMode>().Select(mode =>
    {
        string name = Names.SnakeCase($"{mode}");
        var choose = _studio.Guarded(() => _timeline.SetOnClip("Set looping", ClipKeys.LoopMode, name));
        return Ui.Item(Ui.Caption(name), choose, mode == _timeline.LoopMode ? IconKind.Check : null);
    });

    private Task AddClip() => _studio.Dialogs.Prompt(
        "New Clip", "Name", TreePaths.Unique("clip", _timeline.ClipNames.Contains), "Create", _timeline.AddClip);

    private Task RenameClip() =>
        _studio.Dialogs.Prompt("Rename Clip", "Name", _timeline.ClipName!, "Rename", _timeline.RenameClip);

    private async Task AddTrack()
    {
        var scene = _timeline.Scene;
        if (await _studio.Dialogs.Choose("Node to Animate", "Next", NodeIcons.ChoicesOf(scene)) is not { } path)
        {
            return;
        }

        var fields = scene.ComponentsOf(path).SelectMany(
            type => type.Fields.Where(Timeline.CanKey),
            (type, field) =>
                NodeIcons.ChoiceOf(type) with { Id = $"{type.Name}.{field.Name}", Summary = field.Summary });
        if (await _studio.Dialogs.Choose("Field to Animate", "Add", fields) is { } field)
        {
            _timeline.InsertKey(path, field);
        }
    }

    private void TogglePlaying()
    {
        float from = _timeline.Time < _timeline.Seconds ? _timeline.Time : 0;
        _startedAt = Environment.TickCount64 - (long)(from * 1000);
        _clock.IsEnabled = !_clock.IsEnabled;
        Refresh();
    }

    private void Stop()
    {
        _clock.Stop();
        _timeline.Scrub(0);
        _timeline.Scene.EndPreview();
    }

    private void Advance()
    {
        float elapsed = (Environment.TickCount64 - _startedAt) / 1000f;
        float seconds = _timeline.Seconds;
        var mode = _timeline.LoopMode;
        _clock.IsEnabled = seconds > 0 && (mode != LoopMode.Once || elapsed < seconds);
        _timeline.Scrub(_clock.IsEnabled ? mode.Fold(mode.Wrap(elapsed, seconds), seconds) : seconds);
    }
}
