namespace RetroEngine;

/// <summary>A number chosen by dragging, or by ui_left and ui_right, with its name beside it.</summary>
[Component, Requires<Control>]
[Emits("value_changed", "The player has moved it; with the value.")]
public struct Slider() : IInputWidget
{
    private const int TrackWidth = 72;
    private const int TrackHeight = 4;
    private const int KnobWidth = 5;
    private const int KnobHeight = 10;
    private const int KeySteps = 20;

    /// <summary>The name or its translation key.</summary>
    public string Text = "";

    /// <summary>The number.</summary>
    public float Value;

    /// <summary>The number at the left end.</summary>
    public float Min;

    /// <summary>The number at the right end.</summary>
    public float Max = 1;

    /// <summary>
    /// The distance between the numbers that it stops at; with 0, any, and a key moves it by a twentieth.
    /// </summary>
    [Limits(0)]
    public float Step;

    /// <summary>The setting that it shows and changes, such as volume.music.</summary>
    public string Setting = "";

    private bool _isDragged;

    readonly Vector2 IWidget.Measure(Box box, float width) => Row.Measure(box, Text, TrackWidth * Row.Unit(box));

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = Row.Paint(box, painter, Text);
        float unit = Row.Unit(box);
        var track = Row.Strip(TrackOf(box), TrackHeight * unit);
        float along = BoxLayout.Round(ProgressBar.Share(Value, Min, Max) * (track.Width - (KnobWidth * unit)));
        style.PaintBox(painter, track, style.Well, Row.Edge(box));
        style.PaintBox(painter, track with { Width = along + 1 }, style.Accent, style.Accent);
        var knob = Row.Strip(track, KnobHeight * unit) with { X = track.X + along, Width = KnobWidth * unit };
        var color = box.IsDisabled ? style.Color : box.BaseStyle(StyleKind.Row).Color;
        style.PaintBox(painter, knob, color, color);
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var track = TrackOf(box);
        float knob = KnobWidth * Row.Unit(box);
        Value = new BoundSetting(box, Setting).Read(Value);
        if (happening.Kind == UIEventKind.Press)
        {
            // A press on the name only takes the focus.
            _isDragged = happening.Vector.X >= track.X - knob;
        }

        if (happening.Kind is UIEventKind.Press or UIEventKind.Drag && _isDragged)
        {
            float along = happening.Vector.X - track.X - (knob / 2);
            Choose(box, Min + ((Max - Min) * along / Math.Max(track.Width - knob, 1)));
            return true;
        }

        if (happening is { Kind: UIEventKind.Step, Vector.X: not 0 })
        {
            box.UI.Play(box.BaseStyle(StyleKind.Row).FocusSound);
            Choose(box, Value + (happening.Vector.X * (Step > 0 ? Step : (Max - Min) / KeySteps)));
            return true;
        }

        return false;
    }

    private readonly Rect TrackOf(Box box) => Row.ValueArea(box, Text, TrackWidth * Row.Unit(box));

    private void Choose(Box box, float value)
    {
        value = Step > 0 ? Min + (MathF.Floor(((value - Min) / Step) + 0.5f) * Step) : value;
        value = Math.Max(Math.Min(value, Max), Min);
        if (value != Value && float.IsFinite(value))
        {
            Value = value;
            new BoundSetting(box, Setting).Write(DataNumber.Of(value));
            box.Emit("value_changed", value);
        }
    }
}
