using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>A list or tree of any length. It holds only the rows' ids, and asks how those in view look.</summary>
internal sealed partial class TreeList : Decorator
{
    private const double DragScrollStep = 8;

    private readonly ScrollBar _bar = new()
    {
        HorizontalAlignment = HorizontalAlignment.Right,
        Visibility = ScrollBarVisibility.Auto,
    };
    private readonly Panel _overlay = new();
    private readonly Func<string, TreeRow> _describe;
    private List<string> _ids = [];
    private HashSet<string> _selected = [];
    private string? _toReveal;

    public TreeList(Func<string, TreeRow> describe)
    {
        _describe = describe;
        Focusable = true;
        ClipToBounds = true;
        FocusAdorner = null;
        Child = _overlay;
        _overlay.Children.Add(_bar);
        _bar.ValueChanged += (_, _) => InvalidateVisual();
        SizeChanged += (_, _) => FitScrollBar();
    }

    /// <summary>Raised with what the user has selected, the last clicked last.</summary>
    public event Action<IReadOnlyList<string>>? Picked;

    /// <summary>Raised by a double click or Enter.</summary>
    public event Action<string>? Activated;

    public event Action<string>? Toggled;

    /// <summary>Raised by a right click, on a row or on nothing.</summary>
    public event Action<string?>? MenuWanted;

    public event Action<Avalonia.Input.PointerEventArgs>? DragStarted;

    public double RowHeight { get; init; } = 24;

    public bool SelectsSeveral { get; init; }

    /// <summary>Whether rows leave room for the arrow that expands them.</summary>
    public bool IsTree { get; init; }

    public string EmptyText { get; set; } = "";

    public IReadOnlyList<string> Ids => _ids;

    public IReadOnlyList<string> Selected { get; private set; } = [];

    /// <summary>Where a drop would land.</summary>
    public (string Id, RowPart Part)? DropMark
    {
        get;
        set
        {
            field = value;
            InvalidateVisual();
        }
    }

    private double Right => Bounds.Width - (_bar.Maximum > 0 ? 12 : 2);

    public void Show(IEnumerable<string> ids)
    {
        _ids = [.. ids];
        FitScrollBar();
    }

    /// <summary>Shows the rows of a list that has no ids of its own. <see cref="IndexOf"/> reads theirs.</summary>
    public void ShowNumbered(int count) =>
        Show(Enumerable.Range(0, count).Select(index => index.ToString(CultureInfo.InvariantCulture)));

    public static int IndexOf(string numberedId) => int.Parse(numberedId, CultureInfo.InvariantCulture);

    /// <summary>Shows a selection, without raising <see cref="Picked"/>.</summary>
    public void Select(params IReadOnlyList<string> ids)
    {
        Selected = ids;
        _selected = [.. ids];
        InvalidateVisual();
    }

    public void Reveal(string id)
    {
        // Before its first layout it has no height to scroll within.
        _toReveal = Bounds.Height == 0 ? id : null;
        int index = _ids.IndexOf(id);
        if (Bounds.Height > 0 && index >= 0)
        {
            double top = index * RowHeight;
            _bar.Value = Math.Min(Math.Max(_bar.Value, top + RowHeight - Bounds.Height), top);
        }
    }

    public Rect BoundsOf(string id) => RowBounds(_ids.IndexOf(id));

    /// <summary>The row at a point, and the part of its height.</summary>
    public (string Id, RowPart Part)? RowAt(Point point)
    {
        double row = (point.Y + _bar.Value) / RowHeight;
        var part = (row % 1) switch
        {
            < 0.25 => RowPart.Top,
            > 0.75 => RowPart.Bottom,
            _ => RowPart.Middle,
        };
        return row >= 0 && row < _ids.Count ? (_ids[(int)row], part) : null;
    }

    /// <summary>Scrolls a little if a drag has come near the top or the bottom.</summary>
    public void ScrollToward(Point point)
    {
        if (point.Y < RowHeight / 2)
        {
            _bar.Value -= DragScrollStep;
        }
        else if (point.Y > Bounds.Height - (RowHeight / 2))
        {
            _bar.Value += DragScrollStep;
        }
    }

    /// <summary>Lets the user type over a row's text.</summary>
    public void BeginRename(string id, Action<string> rename)
    {
        Reveal(id);
        var painter = PainterOf(id);
        var box = new InlineTextBox(painter.Row.Text, _overlay, this, rename)
        {
            Margin = new Thickness(painter.TextLeft - 5, BoundsOf(id).Y, 4, 0),
            VerticalAlignment = VerticalAlignment.Top,
            Height = RowHeight,
        };
        box.Open();
        box.SelectStem();
    }

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        if (_ids.Count == 0)
        {
            context.DrawLabel(EmptyText, Palette.Muted, new Point(10, 16), Right - 10);
        }

        int first = (int)(_bar.Value / RowHeight);
        for (int index = first; index < _ids.Count && RowBounds(index).Y < Bounds.Height; index++)
        {
            DrawRow(context, _ids[index], RowBounds(index));
        }
    }

    private void DrawRow(DrawingContext context, string id, Rect area)
    {
        var painter = new RowPainter(_describe(id), area, IsTree);
        var unselected = id == _hovered ? Palette.Hover : null;
        painter.Draw(context, _selected.Contains(id) ? Palette.Selected : unselected);
        if (DropMark is { } mark && mark.Id == id)
        {
            painter.DrawDropMark(context, mark.Part);
        }
    }

    private RowPainter PainterOf(string id) => new(_describe(id), BoundsOf(id), IsTree);

    private Rect RowBounds(int index) =>
        new(2, Math.Round((index * RowHeight) - _bar.Value), Math.Max(Right - 2, 0), RowHeight);

    private void FitScrollBar()
    {
        _bar.ViewportSize = Bounds.Height;
        _bar.LargeChange = Bounds.Height;
        _bar.SmallChange = RowHeight;
        _bar.Maximum = Math.Max(0, (_ids.Count * RowHeight) - Bounds.Height);
        if (_toReveal is { } id)
        {
            Reveal(id);
        }

        InvalidateVisual();
    }
}
