namespace RetroEngine;

/// <summary>Turns keys and gamepads into the events of the focused control, and into moves of the focus.</summary>
internal sealed class Navigator(App app, UserInterface ui, BoxTree boxes)
{
    private const int PressedTicks = 6;

    private static readonly (string Action, Vector2 Direction)[] Steps =
    [
        ("ui_up", -Vector2.UnitY),
        ("ui_down", Vector2.UnitY),
        ("ui_left", -Vector2.UnitX),
        ("ui_right", Vector2.UnitX),
    ];

    private Entity _pressed;
    private long _pressedUntil;

    /// <summary>Whether a control still shows the press that it was given a moment ago.</summary>
    public bool IsPressing(Box box) => _pressed == box.Node.Entity && app.Time.Ticks < _pressedUntil;

    public void Update()
    {
        var focused = ui.FocusKeeper.Box;
        int step = StepInTreeOrder(app.Input);
        if (step != 0)
        {
            ui.FocusKeeper.Move(FocusSearch.Next(boxes.Boxes, focused, step), reveal: true);
            return;
        }

        if (focused is null)
        {
            return;
        }

        if (app.Input.JustPressed("ui_cancel"))
        {
            ui.FocusKeeper.ReleaseOutsideMenus();
        }

        if (app.Input.JustPressed("ui_accept"))
        {
            Accept(focused);
        }
        else
        {
            Steer(focused);
        }
    }

    /// <summary>Gives the focused text field its keys. It comes first, so that no action hears them.</summary>
    public void Type()
    {
        if (!ui.IsTyping || ui.FocusKeeper.Box is not { } field)
        {
            return;
        }

        foreach (ref readonly var change in app.Input.Events)
        {
            if (change.Character is { } character)
            {
                field.Offer(new UIEvent(UIEventKind.Text) { Character = character });
            }
            else if (change.IsDown && IsForTextField(change.Key))
            {
                // An Enter that is still held from the button that opened the field must not submit it.
                if (change is not { IsRepeat: true, Key: Key.Enter or Key.KeypadEnter })
                {
                    field.Offer(new UIEvent(UIEventKind.Key) { Key = change.Key });
                }

                app.Input.Consume(Binding.Of(change.Key));
            }
        }
    }

    private static bool IsForTextField(Key key) =>
        key is not (Key.None or Key.Up or Key.Down or Key.Tab or Key.Escape or (>= Key.F1 and <= Key.F12));

    private static int StepInTreeOrder(Input input)
    {
        if (input.Repeated("ui_previous"))
        {
            return -1;
        }

        if (input.Repeated("ui_next"))
        {
            return input.IsShiftPressed ? -1 : 1;
        }

        return 0;
    }

    private void Accept(Box focused)
    {
        app.Input.Consume("ui_accept");
        if (focused.Offer(new UIEvent(UIEventKind.Accept)))
        {
            _pressed = focused.Node.Entity;
            _pressedUntil = app.Time.Ticks + PressedTicks;
        }
    }

    private void Steer(Box focused)
    {
        foreach (var (action, direction) in Steps)
        {
            if (app.Input.Repeated(action) && !focused.Offer(new UIEvent(UIEventKind.Step, direction)))
            {
                // A held key stops at the end of a menu; a new press goes around.
                bool wraps = app.Input.JustPressed(action);
                ui.FocusKeeper.Move(FocusSearch.Toward(boxes.Boxes, focused, direction, wraps), reveal: true);
                return;
            }
        }
    }
}
