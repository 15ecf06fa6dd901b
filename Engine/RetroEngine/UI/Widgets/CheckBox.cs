namespace RetroEngine;

/// <summary>A toggle, with its name beside it.</summary>
[Component, Requires<Control>]
[Emits("toggled", "The player has turned it on or off; with which.")]
public struct CheckBox() : IInputWidget
{
    private const int Side = 10;
    private const int TickLeft = 2;

    /// <summary>The name or its translation key.</summary>
    public string Text = "";

    /// <summary>Whether it is on.</summary>
    public bool Checked;

    /// <summary>The setting that it shows and changes, such as window.fullscreen.</summary>
    public string Setting = "";

    // The top of each column of the tick.
    private static ReadOnlySpan<byte> Tick => [4, 5, 6, 5, 4, 3];

    readonly Vector2 IWidget.Measure(Box box, float width) => Row.Measure(box, Text, Side * Row.Unit(box));

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = Row.Paint(box, painter, Text);
        float unit = Row.Unit(box);
        var area = Row.Strip(Row.ValueArea(box, Text, Side * unit), Side * unit) with { Width = Side * unit };
        style.PaintBox(painter, area, Checked ? style.Accent : style.Well, Checked ? style.Accent : Row.Edge(box));
        if (Checked)
        {
            PaintTick(painter, area.Position, unit, style.Well);
        }
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var setting = new BoundSetting(box, Setting);
        Checked = setting.Read(Checked);
        if (happening.Activates)
        {
            Checked = !Checked;
            setting.Write(Checked);
            box.Confirm("toggled", Checked);
        }

        return happening.Activates;
    }

    private static void PaintTick(Painter2D painter, Vector2 corner, float unit, Color color)
    {
        for (int column = 0; column < Tick.Length; column++)
        {
            var top = new Vector2(TickLeft + column, Tick[column]);
            painter.Fill(new Rect(corner + (top * unit), new Vector2(1, 2) * unit), color);
        }
    }
}
