namespace RetroEngine;

/// <summary>A button, pressed by a click or by ui_accept.</summary>
[Component, Requires<Control>]
[Emits("pressed", "The player has pressed it.")]
public struct Button() : IInputWidget
{
    /// <summary>The text or its translation key.</summary>
    public string Text = "";

    /// <summary>Where the text sits.</summary>
    public TextAlign Align = TextAlign.Center;

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.AcceptInput();
        return box.BaseStyle(StyleKind.Button).Measure(box.UI.Text.Resolve(Text));
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.Button);
        style.PaintFrame(painter, box.Rect);
        style.PaintText(painter, box.UI.Text.Resolve(Text), style.Inside(box.Content), Align);
    }

    readonly bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        if (happening.Activates)
        {
            box.Confirm("pressed");
        }

        return happening.Activates;
    }
}
