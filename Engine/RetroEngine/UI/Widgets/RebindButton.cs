namespace RetroEngine;

/// <summary>Shows an action's control. When it is pressed, the next key or button takes that control's place.</summary>
[Component, Requires<Control>]
[Emits("pressed", "It has begun to wait for a control.")]
public struct RebindButton() : IInputWidget
{
    private const int ValueWidth = 72;

    /// <summary>The name or its translation key; the action's own name if empty.</summary>
    public string Text = "";

    /// <summary>The input action.</summary>
    public string Action = "";

    /// <summary>The player whose control it is, or 0 for everyone's.</summary>
    [Limits(0, Input.MaxPlayers)]
    public int Player;

    /// <summary>What it says while it waits, or its translation key.</summary>
    public string Prompt = "Press a key…";

    private readonly string? Name => string.IsNullOrEmpty(Text) ? Action : Text;

    readonly Vector2 IWidget.Measure(Box box, float width) => Row.Measure(box, Name, ValueWidth * Row.Unit(box));

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = Row.Paint(box, painter, Name);
        var text = box.UI.Rebinding.IsWaiting(box) ? box.UI.Text.Resolve(Prompt) : Hint(box.Node.App.Input);
        style.PaintText(painter, text, Row.ValueArea(box, Name, 0), TextAlign.Right, style.Accent);
    }

    readonly bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var input = box.Node.App.Input;
        string action = Action ?? "";
        if (!input.HasAction(action))
        {
            box.Node.Warn(ControlCheck.UnknownAction("RebindButton.action", action, input));
        }
        else if (happening.Activates)
        {
            box.UI.Rebinding.Begin(box, action, Player);
            box.Confirm("pressed");
        }

        return happening.Activates;
    }

    private readonly string Hint(Input input) =>
        Action is not null && input.HasAction(Action) ? input.Hint(Action, Player) : "";
}
