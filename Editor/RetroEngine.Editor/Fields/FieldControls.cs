namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>Makes the control that fits each kind of field.</summary>
internal static class FieldControls
{
    private const double FineStep = 0.01;

    /// <param name="studio">The project.</param>
    /// <param name="slot">What it edits.</param>
    /// <param name="fits">Whether the present value is of the slot's kind. If not, it is edited as TOML.</param>
    public static LiveView Create(Studio studio, Slot slot, bool fits)
    {
        var guarded = slot with { Change = (update, isPreview) => studio.Try(() => slot.Change(update, isPreview)) };
        var control = slot.Shape.Kind switch
        {
            _ when !fits => Raw(guarded),
            FieldKind.Int when LayerBits.Suits(slot.Name) => Bits(guarded),
            FieldKind.Int or FieldKind.Float => Number(guarded, null),
            FieldKind.Bool => Flag(guarded),
            FieldKind.Enum => Options(guarded),
            FieldKind.Text => Words(guarded),
            FieldKind.Color => Swatch(guarded),
            FieldKind.Asset or FieldKind.NodePath => Reference(studio, guarded),
            _ => Vector(guarded),
        };
        control.View.Named(slot.Name);
        return control;
    }

    private static LiveView Bits(Slot slot)
    {
        var bits = new LayerBits(slot);
        return new LiveView(bits, bits.InvalidateVisual);
    }

    private static LiveView Swatch(Slot slot)
    {
        var color = new ColorField(slot);
        return new LiveView(color, color.Refresh);
    }

    private static LiveView Reference(Studio studio, Slot slot)
    {
        var reference = new ReferenceField(studio, slot);
        return new LiveView(reference, reference.Refresh);
    }

    private static LiveView Flag(Slot slot)
    {
        var box = new CheckBox();
        box.Click += (_, _) => slot.Change(_ => box.IsChecked == true);
        return new LiveView(box, () => box.IsChecked = slot.Get() is DataBool { Value: true });
    }

    /// <summary>A box for a number, or for one lane of a vector.</summary>
    private static LiveView Number(Slot slot, int? lane)
    {
        bool isRect = slot.Shape.Kind == FieldKind.Rect;
        int index = lane ?? 0;
        string letter = (isRect ? "xywh" : "xyzw")[index].ToString();
        var box = new NumberBox
        {
            Min = slot.Shape.Min,
            Max = slot.Shape.Max,
            Step = IsInDegreesOrPixels(slot) ? 1 : FineStep,
            IsWhole = slot.Shape.Kind is FieldKind.Int or FieldKind.Vector2I,
            Prefix = lane is null ? null : (letter, Palette.Axes[isRect ? index % 2 : index]),
        }.Named($"{slot.Name} {letter}");

        // Each selected node keeps its other lanes.
        DataValue WithLane(DataValue? old, DataValue value) =>
            (slot.Shape.Fits(old) ? old : slot.Get())!.AsList().Changed(index, _ => value);

        void Change(double number, bool isPreview)
        {
            var value = box.IsWhole ? new DataNumber((long)number) : DataNumber.Of((float)number);
            slot.Change(old => lane is null ? value : WithLane(old, value), isPreview);
        }

        box.Previewed += number => Change(number, isPreview: true);
        box.Committed += number => Change(number, isPreview: false);
        return new LiveView(box, () =>
        {
            var shown = lane is null ? slot.Get() : (slot.Get() as DataList)?.ElementAtOrDefault(index);
            box.Value = (shown as DataNumber)?.Value ?? 0;
        });
    }

    /// <summary>A guess, since descriptions give no units. It only decides how fast a drag goes.</summary>
    private static bool IsInDegreesOrPixels(Slot slot)
    {
        bool Mentions(string word) => slot.Name.Contains(word, StringComparison.Ordinal);

        bool isFlat = slot.Shape.Kind is FieldKind.Vector2 or FieldKind.Rect;
        return Mentions("rotation") || (isFlat && !Mentions("scale") && !Mentions("uv"));
    }

    private static LiveView Vector(Slot slot)
    {
        var lanes = Enumerable.Range(0, slot.Shape.Lanes).Select(lane => Number(slot, lane)).ToList();
        var grid = new UniformGrid { Rows = 1, ColumnSpacing = 2 };
        grid.Children.AddRange(lanes.Select(lane => lane.View));
        return new LiveView(grid, () => lanes.ForEach(lane => lane.Refresh()));
    }

    private static LiveView Options(Slot slot)
    {
        var choices = slot.Shape.Choices.ToList();
        var box = new ComboBox
        {
            ItemsSource = choices.ConvertAll(Ui.Caption),
            HorizontalAlignment = HorizontalAlignment.Stretch,
        };
        int Present() => choices.FindIndex(choice => Names.Loose.Equals(choice, slot.Text));

        box.SelectionChanged += (_, _) =>
        {
            if (box.SelectedIndex >= 0 && box.SelectedIndex != Present())
            {
                slot.Change(_ => choices[box.SelectedIndex]);
            }
        };
        return new LiveView(box, () =>
        {
            box.SelectedIndex = Present();
            box.PlaceholderText = slot.Text;
        });
    }

    private static LiveView Words(Slot slot)
    {
        var box = new TextField(text => slot.Change(_ => text));
        return new LiveView(box, () => box.Show(slot.Text));
    }

    /// <summary>Any value, as TOML. What is not valid TOML is taken for text.</summary>
    private static LiveView Raw(Slot slot)
    {
        var box = new TextField(text => slot.Change(_ => TomlScanner.TryParse(text) ?? text));
        box.FontFamily = Palette.Monospace;
        return new LiveView(box, () => box.Show(slot.Get()?.ToString() ?? ""));
    }
}
