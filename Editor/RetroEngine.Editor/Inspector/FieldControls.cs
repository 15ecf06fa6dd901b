namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>Makes the control that fits each kind of field, with what shows the present value in it.</summary>
internal static class FieldControls
{
    public static (Control View, Action Refresh) Create(Studio studio, Slot slot, bool fits)
    {
        void Change(Func<DataValue?, DataValue> update, bool isPreview = false) =>
            studio.Try(() => slot.Change(update, isPreview));
        var guarded = slot with { Change = Change };
        var (view, refresh) = !fits
            ? Raw(guarded)
            : slot.Shape.Kind switch
            {
                _ when LayerBits.Suits(slot) && new LayerBits(guarded) is var bits => (bits, bits.InvalidateVisual),
                FieldKind.Bool => Flag(guarded),
                FieldKind.Int or FieldKind.Float => Number(guarded, null),
                FieldKind.Enum => Options(guarded),
                FieldKind.Text => Words(guarded),
                FieldKind.Color when new ColorField(guarded) is var color => (color, color.Refresh),
                FieldKind.Asset or FieldKind.NodePath when new ReferenceField(studio, guarded) is var link => (
                    link,
                    link.Refresh),
                _ => Vector(guarded),
            };
        return (view.Named(slot.Name), refresh);
    }

    private static (Control, Action) Flag(Slot slot)
    {
        var box = new CheckBox();
        box.Click += (_, _) => slot.Change(_ => box.IsChecked == true);
        return (box, () => box.IsChecked = slot.Get() is DataBool { Value: true });
    }

    private static (Control View, Action Refresh) Number(Slot slot, int? lane)
    {
        string[] letters = slot.Shape.Kind == FieldKind.Rect ? ["x", "y", "w", "h"] : ["x", "y", "z", "w"];
        bool isCoarse =
            slot.Name.Contains("rotation", StringComparison.Ordinal)
            || (
                slot.Shape.Kind is FieldKind.Vector2 or FieldKind.Rect
                && !slot.Name.Contains("scale", StringComparison.Ordinal)
                && !slot.Name.Contains("uv", StringComparison.Ordinal));
        var box = new NumberBox
        {
            Min = slot.Shape.Min,
            Max = slot.Shape.Max,
            Step = isCoarse ? 1 : 0.01,
            IsWhole = slot.Shape.Kind is FieldKind.Int or FieldKind.Vector2I,
            Prefix = lane is { } index
                ? (letters[index], Palette.Axes[slot.Shape.Kind == FieldKind.Rect ? index % 2 : index])
                : null,
        }.Named($"{slot.Name} {letters[lane ?? 0]}");
        void Change(double number, bool isPreview)
        {
            var value = box.IsWhole ? new DataNumber((long)number) : DataNumber.Of((float)number);
            slot.Change(
                old =>
                    lane is { } at
                        ? (slot.Shape.Fits(old) ? old! : slot.Get()!).AsList().Changed(at, _ => value)
                        : value,
                isPreview);
        }

        box.Previewed += number => Change(number, isPreview: true);
        box.Committed += number => Change(number, isPreview: false);
        return (box, () =>
            box.Value = (
                (lane is { } at ? (slot.Get() as DataList)?.ElementAtOrDefault(at) : slot.Get()) as DataNumber)?.Value
                ?? 0);
    }

    private static (Control, Action) Vector(Slot slot)
    {
        var lanes = Enumerable.Range(0, slot.Shape.Lanes).Select(lane => Number(slot, lane)).ToList();
        var grid = new UniformGrid { Rows = 1, ColumnSpacing = 2 };
        grid.Children.AddRange(lanes.Select(lane => lane.View));
        return (grid, () => lanes.ForEach(lane => lane.Refresh()));
    }

    private static (Control, Action) Options(Slot slot)
    {
        var choices = slot.Shape.Choices;
        var box = new ComboBox
        {
            ItemsSource = choices.Select(Ui.Caption).ToList(),
            HorizontalAlignment = HorizontalAlignment.Stretch,
        };
        int Present() =>
            choices.ToList().FindIndex(choice => Names.Loose.Equals(choice, (slot.Get() as DataText)?.Value));
        box.SelectionChanged += (_, _) =>
        {
            if (box.SelectedIndex >= 0 && box.SelectedIndex != Present())
            {
                slot.Change(_ => choices[box.SelectedIndex]);
            }
        };
        return (box, () => (box.SelectedIndex, box.PlaceholderText) = (Present(), (slot.Get() as DataText)?.Value));
    }

    private static (Control, Action) Words(Slot slot)
    {
        var box = new TextField(text => slot.Change(_ => text));
        return (box, () => box.Show((slot.Get() as DataText)?.Value ?? ""));
    }

    /// <summary>Any value, as TOML. What is not valid TOML is taken for text.</summary>
    private static (Control, Action) Raw(Slot slot)
    {
        var box = new TextField(text =>
        {
            DataValue value = text;
            new FaultList().Try(() => value = TomlReader.Read($"value = {text}", "")["value"]);
            slot.Change(_ => value);
        });
        box.FontFamily = Palette.Monospace;
        return (box, () => box.Show(slot.Get()?.ToString() ?? ""));
    }
}
