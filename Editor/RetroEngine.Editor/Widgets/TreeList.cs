namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>A list or tree of any length. It holds only the rows' ids, and asks how those in view look.</summary>
internal sealed partial class TreeList : Decorator
{
    private const double Indent = 16;
    private const double ButtonWidth = 20;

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
        (Focusable, ClipToBounds, FocusAdorner, Child) = (true, true, null, _overlay);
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

    /// <summary>Where a drop would land: on a row (0), above it (-1) or below it (1).</summary>
    public (string Id, int Side)? DropMark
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

    /// <summary>Shows a selection, without raising <see cref="Picked"/>.</summary>
    public void Select(params IReadOnlyList<string> ids)
    {
        (Selected, _selected) = (ids, [.. ids]);
        InvalidateVisual();
    }

    public void Reveal(string id)
    {
        _toReveal = Bounds.Height == 0 ? id : null;
        if (Bounds.Height > 0 && _ids.IndexOf(id) is >= 0 and var index)
        {
            _bar.Value = Math.Min(Math.Max(_bar.Value, ((index + 1) * RowHeight) - Bounds.Height), index * RowHeight);
        }
    }

    public Rect BoundsOf(string id) => RowBounds(_ids.IndexOf(id));

    /// <summary>
    /// The row at a point, and whether the point is near its top (-1), its middle (0) or its bottom (1).
    /// </summary>
    public (string Id, int Side)? RowAt(Point point)
    {
        double row = (point.Y + _bar.Value) / RowHeight;
        return row >= 0 && row < _ids.Count
            ? (
                _ids[(int)row],
                row % 1 < 0.25 ? -1
                : row % 1 > 0.75 ? 1
                : 0)
            : null;
    }

    /// <summary>Scrolls a little if a drag has come near the top or the bottom.</summary>
    public void ScrollToward(Point point) =>
        _bar.Value +=
            point.Y < RowHeight / 2 ? -8
            : point.Y > Bounds.Height - (RowHeight / 2) ? 8
            : 0;

    /// <summary>Lets the user type over a row's text.</summary>
    public void BeginRename(string id, Action<string> rename)
    {
        Reveal(id);
        var row = _describe(id);
        var box = new InlineTextBox(row.Text, _overlay, this, rename)
        {
            Margin = new Thickness(TextLeft(row) - 5, BoundsOf(id).Y, 4, 0),
            VerticalAlignment = VerticalAlignment.Top,
            Height = RowHeight,
        };
        box.Open(selectedLength: row.Text.IndexOf('.') is > 0 and var dot ? dot : row.Text.Length);
    }

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        if (_ids.Count == 0)
        {
            context.DrawLabel(EmptyText, Palette.Muted, new Point(10, 16), Right - 10);
        }

        for (
            int index = (int)(_bar.Value / RowHeight);
            index < _ids.Count && RowBounds(index).Y < Bounds.Height;
            index++)
        {
            DrawRow(context, _ids[index], RowBounds(index));
        }
    }

    private void DrawRow(DrawingContext context, string id, Rect area)
    {
        var row = _describe(id);
        double middle = area.Center.Y;
        double left = TextLeft(row);
        context.DrawRectangle(
            _selected.Contains(id) ? Palette.Selected
                : id == _hovered ? Palette.Hover
                : null,
            null,
            area,
            3,
            3);
        if (row.IsExpanded is { } isExpanded)
        {
            context.DrawIcon(
                isExpanded ? IconKind.ChevronDown : IconKind.ChevronRight,
                Palette.Muted,
                new Point(ArrowRight(row) - 8, middle));
        }

        var iconCenter = new Point(left - (RowHeight / 2) - 2, middle);
        if (row.Picture is { } picture)
        {
            var size = picture.Size * ((RowHeight - 3) / Math.Max(picture.Size.Width, picture.Size.Height));
            context.DrawImage(picture, new Rect(iconCenter - new Point(size.Width / 2, size.Height / 2), size));
        }
        else
        {
            context.DrawIcon(row.Icon, row.IconBrush ?? Palette.Text, iconCenter);
        }

        double right = Right - (row.Buttons.Count * ButtonWidth) - 2;
        left += context.DrawLabel(row.Text, row.TextBrush, new Point(left, middle), right - left) + 10;
        if (row.Detail.Length > 0 && right - left > 30)
        {
            context.DrawLabel(row.Detail, Palette.Muted, new Point(left, middle), right - left, 11.5);
        }

        foreach (var (index, button) in row.Buttons.Index())
        {
            context.DrawIcon(button.Icon, button.Brush, new Point(Right - ((index + 0.5) * ButtonWidth), middle), 14);
        }

        if (DropMark is var (target, side) && target == id)
        {
            var mark =
                side == 0 ? area : new Rect(ArrowRight(row), side < 0 ? area.Top : area.Bottom - 1, area.Width, 1);
            context.DrawRectangle(null, Palette.Accent.Pen(1.5), mark, 3, 3);
        }
    }

    private double ArrowRight(TreeRow row) => 3 + (IsTree ? (row.Depth + 1) * Indent : 0);

    private double TextLeft(TreeRow row) => ArrowRight(row) + RowHeight + 1;

    private Rect RowBounds(int index) =>
        new(2, Math.Round((index * RowHeight) - _bar.Value), Math.Max(Right - 2, 0), RowHeight);

    private void FitScrollBar()
    {
        (_bar.ViewportSize, _bar.LargeChange, _bar.SmallChange) = (Bounds.Height, Bounds.Height, RowHeight);
        _bar.Maximum = Math.Max(0, (_ids.Count * RowHeight) - Bounds.Height);
        if (_toReveal is { } id)
        {
            Reveal(id);
        }

        InvalidateVisual();
    }
}
