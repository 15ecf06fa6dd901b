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

    private bool _isWaiting;

    private readonly string? Name => string.IsNullOrEmpty(Text) ? Action : Text;

    readonly Vector2 IWidget.Measure(Box box, float width) => Row.Measure(box, Name, ValueWidth * Row.Unit(box));

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = Row.Paint(box, painter, Name);
        var input = box.Node.App.Input;
        var text = _isWaiting ? box.UI.Text.Resolve(Prompt)
            : input.HasAction(Action ?? "") ? input.Hint(Action!, Player)
            : "";
        style.PaintText(painter, text, Row.ValueArea(box, Name, 0), TextAlign.Right, style.Accent);
    }

    bool IInputWidget.Handle(Box box, in UIEvent happening)
    {
        var input = box.Node.App.Input;
        _isWaiting &= input.IsListening;
        if (!input.HasAction(Action ?? ""))
        {
            box.Node.Warn(
                $"RebindButton.action: unknown action '{Action}'{NearName.Hint(Action ?? "", input.Actions)}");
        }
        else if (happening.Activates)
        {
            input.ListenFor(Action!, Player);
            _isWaiting = true;
            box.Confirm("pressed");
        }

        return happening.Activates;
    }
}
