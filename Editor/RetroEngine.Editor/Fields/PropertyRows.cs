namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>Turns slots into rows of a label, a control and buttons. Lists and structs fold out into more.</summary>
/// <param name="studio">The project.</param>
/// <param name="refresh">Has the owner list its rows again.</param>
internal sealed class PropertyRows(Studio studio, Action refresh)
{
    private const int MaxItems = 200;

    // A list or a struct starts folded if it has more items, or more characters, than these.
    private const int MaxUnfoldedItems = 4;
    private const int MaxUnfoldedLength = 400;

    private readonly Dictionary<string, bool> _folds = [];

    public static KeyedRow Note(string key, string text, IBrush? brush = null) => KeyedRow.Fixed(key + text, () =>
        Ui.Paragraph(text, brush).WithMargin(8, 2, 8, 2).With(block => block.FontSize = 11.5));

    public bool IsOpen(string key, bool otherwise = true) => _folds.GetValueOrDefault(key, otherwise);

    /// <summary>The bar above a group of rows, which folds them away when it is clicked.</summary>
    public KeyedRow Header(string key, string title, IconView icon, string tip, params Control[] buttons) =>
        KeyedRow.Fixed($"{key} {IsOpen(title)}", () =>
        {
            var arrow = new IconView(Ui.Chevron(IsOpen(title)), Palette.Muted);
            var heading = Ui.Heading(title, Glyphs.TextSize).WithMargin(2, 0, 2, 0);
            var bar = new Border
            {
                Child = Ui.Across("Auto,Auto,*,Auto", arrow, icon, heading, Ui.Row(0, buttons)),
                Background = Palette.Header,
                CornerRadius = new(3),
                Height = 26,
                Margin = new(0, 4, 0, 1),
                Padding = new(2, 0),
            };
            bar.PointerPressed += (_, _) => Fold(title, !IsOpen(title));
            return bar.Named(title).Tip(tip);
        });

    public IEnumerable<KeyedRow> Of(Slot slot, int depth = 0)
    {
        var value = slot.Get();
        bool fits = slot.Shape.Fits(value);
        var rows = fits && slot.Shape.Kind is FieldKind.List or FieldKind.Struct
            ? FoldingRows(slot, value!, depth)
            : [PlainRow(slot, fits, depth)];
        return slot.Problem() is { } problem ? rows.Append(Note(slot.Key, problem, Palette.Warning)) : rows;
    }

    private static string Summarize(DataValue? value) => value switch
    {
        DataList { Count: 1 } => "1 item",
        DataList list => $"{list.Count} items",
        _ => value.TextAt("name"),
    };

    private KeyedRow PlainRow(Slot slot, bool fits, int depth) => new(
        $"{slot.Key} {fits} {slot.Button?.Tip}",
        () => Row(slot, depth, FieldControls.Create(studio, slot, fits), isWide: fits && slot.Shape.Lanes > 2));

    private IEnumerable<KeyedRow> FoldingRows(Slot slot, DataValue value, int depth)
    {
        bool isSmall =
            value is not DataList { Count: > MaxUnfoldedItems } && value.ToString().Length < MaxUnfoldedLength;
        bool isOpen = IsOpen(slot.Key, otherwise: isSmall);
        yield return new KeyedRow(
            $"{slot.Key} {isOpen} {slot.Button?.Tip}", () => Row(slot, depth, Folder(slot, isOpen), isWide: false));
        if (!isOpen)
        {
            yield break;
        }

        var parts = value is DataList list
            ? Enumerable.Range(0, Math.Min(list.Count, MaxItems)).Select(slot.ItemAt)
            : slot.Shape.Type!.Fields.Where(field => !field.IsState).Select(slot.Member);
        foreach (var row in parts.SelectMany(part => Of(part, depth + 1)))
        {
            yield return row;
        }

        if (value is DataList { Count: > MaxItems })
        {
            yield return Note(slot.Key, "The rest are in the text view.");
        }
    }

    private void Fold(string key, bool isOpen)
    {
        _folds[key] = isOpen;
        refresh();
    }

    private LiveView Folder(Slot slot, bool isOpen)
    {
        var summary = Ui.Text("", Palette.Muted);
        var content = Ui.Across("Auto,*", new IconView(Ui.Chevron(isOpen)), summary);
        var fold = Ui.Flat(content, () => Fold(slot.Key, !isOpen)).Named(slot.Name);
        var add = Ui.Tool(IconKind.Plus, $"Add to {slot.Name}", studio.Guarded(() =>
        {
            _folds[slot.Key] = true;
            slot.Change(list => (list as DataList ?? []).Plus(slot.Shape.Item.Blank));
        }));
        add.IsVisible = slot.Shape.Kind == FieldKind.List;
        return new LiveView(Ui.Across("*,Auto", fold, add), () => summary.Text = Summarize(slot.Get()));
    }

    /// <summary>A label and a control: side by side or, if the control is wide, one above the other.</summary>
    private LiveView Row(Slot slot, int depth, LiveView editor, bool isWide)
    {
        var label = Ui.Text(Ui.Caption(slot.Name)).Named($"{slot.Name} label").WithMargin(4, 0, 0, 0);
        label.Tip($"{slot.Name}\n{slot.Summary}".Trim());

        // Without a background only the letters would show the tooltip.
        label.Background = Brushes.Transparent;
        var revertBrush = slot.IsOverride ? Palette.Warning : Palette.Muted;
        var revert = Ui.Tool(IconKind.Restore, $"Revert {slot.Name}", studio.Guarded(slot.Revert), revertBrush);
        var head = Ui.Across("*,Auto", label, revert);
        head.Height = 24;
        head.VerticalAlignment = VerticalAlignment.Top;
        Control extra = slot.Button is { } button
            ? Ui.Tool(button.Icon, button.Tip, studio.Guarded(button.Click), button.Brush)
            : new Panel();
        var row = new Border
        {
            Child = isWide
                ? Ui.Column(0, Ui.Across("*,Auto", head, extra), editor.View.WithMargin(4, 0, 4, 2))
                : Ui.Across("45*,55*,Auto", head, editor.View, extra),
            BorderThickness = new Thickness(2, 0, 0, 0),
            Margin = new Thickness(depth * 8, 0, 0, 0),
        };
        var plainEdge = depth > 0 ? Palette.Header : null;
        var writtenText = slot.IsOverride ? Palette.Warning : Palette.Text;
        return new LiveView(row, () =>
        {
            bool isWritten = slot.IsWritten();
            revert.IsVisible = isWritten;
            row.BorderBrush = isWritten && slot.IsOverride ? Palette.Warning : plainEdge;
            label.Foreground = isWritten ? writtenText : Palette.Muted;
            editor.Refresh();
        });
    }
}
