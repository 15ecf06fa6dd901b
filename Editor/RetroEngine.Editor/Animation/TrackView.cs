using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A clip's tracks under a ruler. Dragging on the ruler scrubs, and dragging a key moves it.</summary>
internal sealed class TrackView : Control
{
    private const int Ruler = -1;
    private const double LabelWidth = 160;
    private const double Gutter = 12;
    private const double RowHeight = 24;
    private const double MinTickGap = 44;
    private const float KeyRadius = 7;

    // A little more than the clip is shown, so that a key can be put after its end.
    private const double ShownShare = 1.15;
    private const double MinShownSeconds = 0.5;

    private static readonly double[] TickSeconds = [0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 30];

    private readonly Studio _studio;
    private readonly Timeline _timeline;

    // Asking the timeline goes through the scene's values, which is too slow to do for each key that is drawn.
    private float _seconds;
    private float? _draggedTo;
    private bool _isScrubbing;
    private bool _holdsKey;

    public TrackView(Studio studio, Timeline timeline)
    {
        _studio = studio;
        _timeline = timeline;
        Focusable = true;
        FocusAdorner = null;
        ClipToBounds = true;
        timeline.Changed += () =>
        {
            _seconds = timeline.Seconds;
            InvalidateMeasure();
            InvalidateVisual();
        };
    }

    public event Action? KeyChosen;

    /// <summary>The selected key, as long as it exists.</summary>
    public (int Track, int Key)? Chosen
    {
        get => field is { } chosen && chosen.Key < _timeline.KeysOf(chosen.Track).Count ? chosen : null;
        set
        {
            field = value;
            KeyChosen?.Invoke();
            InvalidateVisual();
        }
    }

    private double PixelsASecond =>
        Math.Max(Bounds.Width - LabelWidth - (2 * Gutter), 1) / (Math.Max(_seconds, MinShownSeconds) * ShownShare);

    /// <summary>Where a moment of a track is drawn; the ruler is track -1.</summary>
    public Point PlaceOf(int track, double time) => new(XOf(time), (track + 1.5) * RowHeight);

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        context.FillRectangle(Palette.Hover, new Rect(XOf(0), 0, XOf(_seconds) - XOf(0), Bounds.Height));
        DrawRuler(context);
        var tracks = _timeline.Tracks;
        var chosen = Chosen;
        foreach (var (index, track) in tracks.Index())
        {
            DrawTrack(context, index, track, chosen?.Track == index ? chosen?.Key : null);
        }

        if (tracks.Count == 0)
        {
            const string Hint = "Press the key beside a field in the inspector.";
            context.DrawLabel(Hint, Palette.Muted, PlaceOf(0, 0) + new Point(8, 0));
        }

        float now = (float)Math.Round(XOf(_timeline.Time));
        context.FillRectangle(Palette.Accent, new Rect(now - 1, 0, 2, Bounds.Height));
        context.DrawStroke([new(now - 6, 0), new(now + 6, 0), new(now, 8)], null, Palette.Accent);
    }

    protected override Size MeasureOverride(Size availableSize) => new(0, (_timeline.Tracks.Count + 2) * RowHeight);

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Focus();
        var point = e.GetPosition(this);
        int track = (int)(point.Y / RowHeight) - 1;
        var written = _timeline.Tracks.ElementAtOrDefault(track);
        var times = _timeline.KeysOf(track).Select(key => key.NumberAt(ClipKeys.Time)).ToList();
        int key = times.FindLastIndex(time => Math.Abs(XOf(time) - point.X) < KeyRadius);
        Chosen = key >= 0 ? (track, key) : null;
        if (e.Properties.IsRightButtonPressed && written is not null)
        {
            Ui.ShowMenu(this, MenuFor(track, TimeAt(point)));
        }
        else if (point.X >= LabelWidth && e.Properties.IsLeftButtonPressed)
        {
            _holdsKey = key >= 0;
            _isScrubbing = key < 0;
            _studio.Try(() => _timeline.Scrub(_holdsKey ? times[key] : TimeAt(point)));
        }
        else if (point.X < LabelWidth && written is not null && _timeline.TargetOf(written) is { } path)
        {
            _timeline.Scene.Select(path);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        var point = e.GetPosition(this);
        if (_isScrubbing)
        {
            _studio.Try(() => _timeline.Scrub(TimeAt(point)));
        }
        else if (_holdsKey && (_draggedTo is not null || Math.Abs(point.X - XOf(_timeline.Time)) > KeyRadius))
        {
            _draggedTo = TimeAt(point);
            InvalidateVisual();
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        float? target = _draggedTo;
        EndDrag();
        if (target is { } time && Chosen is { } chosen)
        {
            var (track, key) = chosen;
            _studio.Try(() =>
                Chosen = (track, _timeline.ChangeKey("Move key", track, key, ClipKeys.Time, DataNumber.Of(time))));
        }
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => EndDrag();

    protected override void OnKeyDown(KeyEventArgs e)
    {
        // Delete must never fall through to the selected nodes.
        if (e.Key == Key.Delete)
        {
            e.Handled = true;
            DeleteKey();
        }
    }

    private double XOf(double time) => LabelWidth + Gutter + (time * PixelsASecond);

    private float TimeAt(Point point) => Timeline.Snap((float)((point.X - XOf(0)) / PixelsASecond));

    private void EndDrag()
    {
        _isScrubbing = false;
        _holdsKey = false;
        _draggedTo = null;
    }

    private void DeleteKey()
    {
        if (Chosen is { } chosen)
        {
            Chosen = null;
            _studio.Try(() => _timeline.RemoveKey(chosen.Track, chosen.Key));
        }
    }

    private void DrawRuler(DrawingContext context)
    {
        context.FillRectangle(Palette.Header, new Rect(0, 0, Bounds.Width, RowHeight));
        double shortest = MinTickGap / PixelsASecond;
        double tick = TickSeconds.FirstOrDefault(seconds => seconds >= shortest, Math.Ceiling(shortest / 60) * 60);
        for (int mark = 0; XOf(mark * tick) < Bounds.Width; mark++)
        {
            var at = PlaceOf(Ruler, mark * tick);
            string label = (mark * tick).ToString("0.##", CultureInfo.InvariantCulture);
            context.FillRectangle(Palette.Hover, new Rect(Math.Round(at.X), 6, 1, Bounds.Height));
            context.DrawLabel(label, Palette.Muted, at + new Point(4, 0), size: 11);
        }
    }

    private void DrawTrack(DrawingContext context, int index, DataValue track, int? chosenKey)
    {
        double middle = PlaceOf(index, 0).Y;
        string node = _timeline.Scene.NameOf(_timeline.TargetOf(track) ?? track.TextAt(ClipKeys.Node));
        string field = track.TextAt(ClipKeys.Field).Split('.', 2)[^1];
        double left = 14 + context.DrawLabel(node, Palette.Text, new Point(8, middle), LabelWidth / 2);
        context.DrawLabel(field, Palette.Muted, new Point(left, middle), LabelWidth - left);
        context.FillRectangle(Palette.Panel, new Rect(0, middle + (RowHeight / 2), Bounds.Width, 1));
        foreach (var (at, key) in track.ListAt(ClipKeys.Keys).Index())
        {
            bool isChosen = at == chosenKey;
            float time = isChosen && _draggedTo is { } dragged ? dragged : key.NumberAt(ClipKeys.Time);
            var center = PlaceOf(index, time).ToVector();
            var corners = Strokes.Diamond(new Vector2(KeyRadius)).Select(corner => center + corner);
            context.DrawStroke(corners, Palette.Window.Pen(), isChosen ? Palette.Selection : Palette.Text);
        }
    }

    private IEnumerable<Control> MenuFor(int index, float time)
    {
        var track = _timeline.Tracks[index];

        void InsertKey()
        {
            _timeline.Scrub(time);
            _timeline.InsertKey(_timeline.TargetOf(track) ?? "", track.TextAt(ClipKeys.Field));
        }

        MenuItem EaseItem(string ease)
        {
            bool isPresent = Names.Loose.Equals(ease, track.TextAt(ClipKeys.Ease, nameof(Ease.Linear)));
            var choose = _studio.Guarded(() => _timeline.SetOnTrack("Set ease", index, ClipKeys.Ease, ease));
            return Ui.Item(Ui.Caption(ease), choose, isPresent ? IconKind.Check : null);
        }

        var eases = EnumFieldType<Ease>.Instance.Choices.Select(EaseItem).ToList();
        return
        [
            Ui.Item("Insert Key", _studio.Guarded(InsertKey), IconKind.KeyVariant),
            Ui.Item("Delete Key", DeleteKey).With(item => item.IsEnabled = Chosen is not null),
            new MenuItem { Header = "Ease", ItemsSource = eases },
            Ui.Item("Remove Track", _studio.Guarded(() => _timeline.RemoveTrack(index)), IconKind.TrashCanOutline),
        ];
    }
}
