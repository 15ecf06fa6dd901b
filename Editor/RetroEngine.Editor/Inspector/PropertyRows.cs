namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;

/// <summary>
/// Turns slots into rows of a label, a control and buttons. Lists and structs fold out into more rows.
/// </summary>
/// <param name="studio">The project.</param>
/// <param name="refresh">Has the owner list its rows again.</param>
internal sealed class PropertyRows(Studio studio, Action refresh)
{
    private const int MostItems = 200;
    private const int MostUnfolded = 4;

    private readonly Dictionary<string, bool> _folds = [];

    public static KeyedRow Note(string key, string text, IBrush? brush = null) =>
        KeyedRow.Fixed(key + text, () =>
            Ui.Paragraph(text, brush).With(block => (block.Margin, block.FontSize) = (new Thickness(8, 2), 11.5)));

    public bool IsOpen(string key, bool otherwise = true) => _folds.GetValueOrDefault(key, otherwise);

    /// <summary>The bar above a group of rows, which folds them away when it is clicked.</summary>
    public KeyedRow Header(string key, string title, IconView icon, string tip, params Control[] buttons) =>
        KeyedRow.Fixed($"{key} {IsOpen(title)}", () =>
        {
            var arrow = new IconView(IsOpen(title) ? IconKind.ChevronDown : IconKind.ChevronRight, Palette.Muted);
            var bar = new Border
            {
                Child = Ui.Across(
                    "Auto,Auto,*,Auto",
                    arrow,
                    icon,
                    Ui.Heading(title, Glyphs.TextSize).With(text => text.Margin = new(2, 0)),
                    Ui.Row(0, buttons)),
                Background = Palette.Header,
                CornerRadius = new(3),
                Height = 26,
                Margin = new(0, 4, 0, 1),
                Padding = new(2, 0),
            }
                .Named(title)
                .Tip(tip);
            bar.PointerPressed += (_, _) => Fold(title, !IsOpen(title));
            return bar;
        });

    public IEnumerable<KeyedRow> Of(Slot slot, int depth = 0)
    {
        var value = slot.Get();
        bool fits = slot.Shape.Fits(value);
        if (!fits || slot.Shape.Kind is not (FieldKind.List or FieldKind.Struct))
        {
            yield return new KeyedRow($"{slot.Key} {fits} {slot.Button?.Tip}", () =>
                Row(slot, depth, FieldControls.Create(studio, slot, fits), isWide: fits && slot.Shape.Lanes > 2));
        }
        else
        {
            bool isOpen = IsOpen(
                slot.Key,
                value!.ToString().Length < 100 * MostUnfolded && (value as DataList)?.Count is null or <= MostUnfolded);
            yield return new KeyedRow($"{slot.Key} {isOpen} {slot.Button?.Tip}", () =>
                Row(slot, depth, Folder(slot, isOpen), isWide: false));
            var inner =
                !isOpen ? []
                : value is DataList list ? Enumerable.Range(0, Math.Min(list.Count, MostItems)).Select(slot.ItemAt)
                : slot.Shape.Type!.Fields.Where(field => !field.IsState).Select(slot.Member);
            foreach (var row in inner.SelectMany(part => Of(part, depth + 1)))
            {
                yield return row;
            }

            if (isOpen && value is DataList { Count: > MostItems })
            {
                yield return Note(slot.Key, "The rest are in the text view.");
            }
        }

        if (slot.Problem() is { } problem)
        {
            yield return Note(slot.Key, problem, Palette.Warning);
        }
    }

    private void Fold(string key, bool isOpen)
    {
        _folds[key] = isOpen;
        refresh();
    }

    private (Control, Action) Folder(Slot slot, bool isOpen)
    {
        var count = Ui.Text("", Palette.Muted);
        var fold = new Button
        {
            Classes = { "tool" },
            HorizontalAlignment = HorizontalAlignment.Stretch,
            HorizontalContentAlignment = HorizontalAlignment.Left,
        };
        fold.Content = Ui.Across("Auto,*", new IconView(isOpen ? IconKind.ChevronDown : IconKind.ChevronRight), count);
        fold.Click += (_, _) => Fold(slot.Key, !isOpen);
        var add = Ui.Tool(IconKind.Plus, $"Add to {slot.Name}", () => studio.Try(() =>
            {
                _folds[slot.Key] = true;
                slot.Change(list => TomlValues.ListOf([.. list as DataList ?? [], slot.Shape.Item.Blank]));
            }));
        add.IsVisible = slot.Shape.Kind == FieldKind.List;
        return (Ui.Across("*,Auto", fold.Named(slot.Name), add), () => count.Text = slot.Get() switch
        {
            DataList { Count: 1 } => "1 item",
            DataList list => $"{list.Count} items",
            var table => table.TextAt("name"),
        });
    }

    private (Control, Action) Row(Slot slot, int depth, (Control View, Action Refresh) editor, bool isWide)
    {
        var label = Ui.Text(Ui.Caption(slot.Name))
            .Tip($"{slot.Name}\n{slot.Summary}".Trim())
            .Named($"{slot.Name} label");
        (label.Background, label.Margin) = (Brushes.Transparent, new Thickness(4, 0, 0, 0));
        var revert = Ui.Tool(
            IconKind.Restore,
            $"Revert {slot.Name}",
            () => studio.Try(slot.Revert!),
            slot.IsOverride ? Palette.Warning : Palette.Muted);
        Control extra = slot.Button is { } button
            ? Ui.Tool(button.Icon, button.Tip, () => studio.Try(button.Click), button.Brush)
            : new Panel();
        var head = Ui.Across("*,Auto", label, revert)
            .With(grid => (grid.Height, grid.VerticalAlignment) = (24, VerticalAlignment.Top));
        var row = new Border
        {
            Child = isWide
                ? Ui.Column(
                    0,
                    Ui.Across("*,Auto", head, extra),
                    editor.View.With(view => view.Margin = new(4, 0, 4, 2)))
                : Ui.Across("43*,57*,Auto", head, editor.View, extra),
            BorderThickness = new(2, 0, 0, 0),
            Margin = new(depth * 8, 0, 0, 0),
        };
        return (row, () =>
        {
            bool isWritten = revert.IsVisible = slot.IsWritten();
            row.BorderBrush =
                isWritten && slot.IsOverride ? Palette.Warning
                : depth > 0 ? Palette.Header
                : null;
            label.Foreground =
                !isWritten ? Palette.Muted
                : slot.IsOverride ? Palette.Warning
                : Palette.Text;
            editor.Refresh();
        }
        );
    }
}
