using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A clip's tracks under a ruler. Dragging on the ruler scrubs, and dragging a key moves it.</summary>
internal sealed class TrackView : Control
{
    private const double LabelWidth = 160;
    private const double RowHeight = 24;

    private readonly Studio _studio;
    private readonly Timeline _timeline;
    private float? _draggedTo;
    private bool _isScrubbing;
    private bool _holdsKey;

    public TrackView(Studio studio)
    {
        (_studio, _timeline) = (studio, studio.Timeline);
        (Focusable, FocusAdorner, ClipToBounds) = (true, null, true);
        _timeline.Changed += InvalidateVisual;
        _timeline.Changed += InvalidateMeasure;
    }

    public event Action? KeyChosen;

    /// <summary>The selected key, as long as it exists.</summary>
    public (int Track, int Key)? Chosen
    {
        get =>
            field is var (track, key) && key < _timeline.Tracks.ElementAtOrDefault(track).ListAt("keys").Count
                ? field
                : null;
        set
        {
            field = value;
            KeyChosen?.Invoke();
            InvalidateVisual();
        }
    }

    private double PixelsASecond =>
        Math.Max(Bounds.Width - LabelWidth - 24, 10) / (Math.Max(_timeline.Seconds, 0.5) * 1.15);

    /// <summary>Where a moment of a track is drawn; the ruler is track -1.</summary>
    public Point PlaceOf(int track, double time) =>
        new(LabelWidth + 12 + (time * PixelsASecond), (track + 1.5) * RowHeight);

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        context.FillRectangle(
            Palette.Hover,
            new Rect(PlaceOf(0, 0).WithY(0), PlaceOf(0, _timeline.Seconds).WithY(Bounds.Height)));
        context.FillRectangle(Palette.Header, new Rect(0, 0, Bounds.Width, RowHeight));
        double tick = new[] { 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 30 }.FirstOrDefault(
            step => step * PixelsASecond >= 44,
            100 / PixelsASecond);
        for (int mark = 0; PlaceOf(-1, mark * tick) is var at && at.X < Bounds.Width; mark++)
        {
            context.FillRectangle(Palette.Hover, new Rect(Math.Round(at.X), 6, 1, Bounds.Height));
            context.DrawLabel(
                (mark * tick).ToString("0.##", CultureInfo.InvariantCulture),
                Palette.Muted,
                at + new Point(4, 0),
                size: 11);
        }

        foreach (var (index, track) in _timeline.Tracks.Index())
        {
            DrawTrack(context, index, track);
        }

        if (_timeline.Tracks.Count == 0)
        {
            context.DrawLabel(
                "Press the key beside a field in the inspector.",
                Palette.Muted,
                PlaceOf(0, 0) + new Point(8, 0));
        }

        double now = Math.Round(PlaceOf(0, _timeline.Time).X);
        context.FillRectangle(Palette.Accent, new Rect(now - 1, 0, 2, Bounds.Height));
        context.DrawStroke([new((float)now - 6, 0), new((float)now + 6, 0), new((float)now, 8)], null, Palette.Accent);
    }

    protected override Size MeasureOverride(Size availableSize) => new(0, (_timeline.Tracks.Count + 2) * RowHeight);

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Focus();
        var point = e.GetPosition(this);
        int track = (int)(point.Y / RowHeight) - 1;
        var written = _timeline.Tracks.ElementAtOrDefault(track);
        int key = written
            .ListAt("keys")
            .ToList()
            .FindLastIndex(key => Math.Abs(PlaceOf(track, key.NumberAt("time")).X - point.X) < 7);
        Chosen = key >= 0 ? (track, key) : null;
        if (e.Properties.IsRightButtonPressed && written is not null)
        {
            Ui.ShowMenu(this, MenuFor(track, TimeAt(point)));
        }
        else if (point.X < LabelWidth)
        {
            _studio.Scene!.Select(
                written is not null && _timeline.TargetOf(written) is { } path ? [path] : _studio.Scene.Selection);
        }
        else if (e.Properties.IsLeftButtonPressed)
        {
            (_holdsKey, _isScrubbing) = (key >= 0, key < 0);
            _studio.Try(() => _timeline.Scrub(key >= 0 ? written.ListAt("keys")[key].NumberAt("time") : TimeAt(point)));
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_isScrubbing)
        {
            _studio.Try(() => _timeline.Scrub(TimeAt(e.GetPosition(this))));
        }
        else if (
            _holdsKey && (_draggedTo is not null || Math.Abs(e.GetPosition(this).X - PlaceOf(0, _timeline.Time).X) > 7))
        {
            _draggedTo = TimeAt(e.GetPosition(this));
            InvalidateVisual();
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        var time = _draggedTo;
        (_isScrubbing, _holdsKey, _draggedTo) = (false, false, null);
        if (time is not null && Chosen is var (track, key))
        {
            var moved = _timeline.Tracks[track].ListAt("keys")[key].Changed("time", DataNumber.Of(time.Value));
            _studio.Try(() => Chosen = (track, _timeline.PutKey("Move key", track, moved, key)));
        }
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        // Delete must never fall through to the selected nodes.
        e.Handled = e.Key == Key.Delete;
        if (e.Handled)
        {
            DeleteKey();
        }
    }

    private float TimeAt(Point point) => Timeline.Snap((float)((point.X - PlaceOf(0, 0).X) / PixelsASecond));

    private void DeleteKey()
    {
        if (Chosen is var (track, key))
        {
            Chosen = null;
            _studio.Try(() =>
                _timeline.SetOnTrack("Delete key", track, "keys", _timeline.Tracks[track].ListAt("keys").Without(key)));
        }
    }

    private void DrawTrack(DrawingContext context, int index, DataValue track)
    {
        double middle = PlaceOf(index, 0).Y;
        string target = _timeline.TargetOf(track) ?? track.TextAt("node");
        double width = context.DrawLabel(
            target == ScenePaths.Root ? _studio.Scene!.Name : ScenePaths.NameOf(target),
            Palette.Text,
            new Point(8, middle),
            LabelWidth / 2);
        context.DrawLabel(
            track.TextAt("field").Split('.', 2)[^1],
            Palette.Muted,
            new Point(width + 14, middle),
            LabelWidth - width - 14);
        context.FillRectangle(Palette.Panel, new Rect(0, middle + (RowHeight / 2), Bounds.Width, 1));
        foreach (var (at, key) in track.ListAt("keys").Index())
        {
            bool isChosen = Chosen == (index, at);
            var center = PlaceOf(index, (isChosen ? _draggedTo : null) ?? key.NumberAt("time")).ToVector();
            context.DrawStroke(
                [
                    center + new Vector2(0, -7),
                    center + new Vector2(7, 0),
                    center + new Vector2(0, 7),
                    center + new Vector2(-7, 0),
                ],
                Palette.Window.Pen(),
                isChosen ? Palette.Selection : Palette.Text);
        }
    }

    private IEnumerable<Control> MenuFor(int index, float time)
    {
        var track = _timeline.Tracks[index];
        yield return Ui.Item(
            "Insert Key",
            () =>
                _studio.Try(() =>
                {
                    _timeline.Scrub(time);
                    _timeline.InsertKey(_timeline.TargetOf(track) ?? "", track.TextAt("field"));
                }),
            IconKind.KeyVariant);
        yield return Ui.Item("Delete Key", DeleteKey).With(item => item.IsEnabled = Chosen is not null);
        yield return new MenuItem
        {
            Header = "Ease",
            ItemsSource = EnumFieldType<Ease>
                .Instance.Choices.Select(ease =>
                    Ui.Item(
                        Ui.Caption(ease),
                        () => _studio.Try(() => _timeline.SetOnTrack("Set ease", index, "ease", ease)),
                        ease == track.TextAt("ease", "linear") ? IconKind.Check : null))
                .ToList(),
        };
        yield return Ui.Item(
            "Remove Track",
            () => _studio.Try(() => _timeline.SetOnClip("Remove track", "tracks", _timeline.Tracks.Without(index))),
            IconKind.TrashCanOutline);
    }
}
