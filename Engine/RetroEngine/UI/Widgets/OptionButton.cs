namespace RetroEngine;

/// <summary>One of several choices, stepped through by ui_left, ui_right or a click, with its name beside it.</summary>
[Component, Requires<Control>]
[Emits("item_selected", "The player has chosen another; with its index, from 0.")]
public struct OptionButton() : IInputWidget
{
    private const int ArrowRoom = 8;
    private const int ArrowColumns = 3;

    /// <summary>The name or its translation key.</summary>
    public string Text = "";

    /// <summary>The choices or their translation keys.</summary>
    public string[] Items = [];

    /// <summary>The index of the choice, from 0.</summary>
    [Limits(0)]
    public int Selected;

    /// <summary>The setting that it shows and changes, such as language.</summary>
    public string Setting = "";

    /// <summary>What the setting holds for each choice; the choice's own text where there is none.</summary>
    public string[] Values = [];

    private readonly int Count => Items?.Length ?? 0;

    readonly Vector2 IWidget.Measure(Box box, float width) => Row.Measure(box, Text, ValueWidth(box));

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = Row.Paint(box, painter, Text);
        var area = Row.ValueArea(box, Text, ValueWidth(box));
        float unit = Row.Unit(box);
        style.PaintText(painter, box.UI.Text.Resolve(ItemAt(Selected)), area, TextAlign.Center);
        for (int column = 0; column < ArrowColumns; column++)
        {
            var strip = Row.Strip(area with { Y = area.Y + unit }, ((2 * column) + 1) * unit) with { Width = unit };
            painter.Fill(strip with { X = area.X + (column * unit) }, style.Accent);
            painter.Fill(strip with { X = area.End.X - ((column + 1) * unit) }, style.Accent);
        }
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var setting = new BoundSetting(box, Setting);
        SelectValue(setting.Read(ValueAt(Selected)));
        int step = happening.Kind switch
        {
            UIEventKind.Step => (int)happening.Vector.X,
            UIEventKind.Click => IsOnLeftArrow(box, happening.Vector) ? -1 : 1,
            UIEventKind.Accept => 1,
            _ => 0,
        };
        if (step != 0 && Count > 1)
        {
            Selected = (Math.Clamp(Selected, 0, Count - 1) + step + Count) % Count;
            setting.Write(ValueAt(Selected));
            box.Confirm("item_selected", Selected);
        }

        return step != 0;
    }

    private void SelectValue(string value)
    {
        for (int i = 0; i < Count && ValueAt(Selected) != value; i++)
        {
            if (ValueAt(i) == value)
            {
                Selected = i;
            }
        }
    }

    private readonly string ItemAt(int index) => (uint)index < Count ? Items[index] ?? "" : "";

    private readonly string ValueAt(int index) =>
        Values is not null && (uint)index < Values.Length ? Values[index] ?? "" : ItemAt(index);

    private readonly bool IsOnLeftArrow(Box box, Vector2 point) =>
        Math.Abs(point.X - Row.ValueArea(box, Text, ValueWidth(box)).X) < 2 * ArrowRoom * Row.Unit(box);

    private readonly float ValueWidth(Box box)
    {
        var face = box.BaseStyle(StyleKind.Row).Face;
        float widest = 0;
        foreach (string item in Items.AsSpan())
        {
            widest = Math.Max(widest, face.Width(box.UI.Text.Resolve(item)));
        }

        return widest + (2 * ArrowRoom * Row.Unit(box));
    }
}
