namespace RetroEngine;

/// <summary>Turns keys and gamepads into the events of the focused control, and into moves of the focus.</summary>
internal sealed class Navigator(App app, UserInterface ui)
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

    public bool IsPressing(Box box) => _pressed == box.Node.Entity && app.Time.Ticks < _pressedUntil;

    public void Update(BoxTree boxes)
    {
        var input = app.Input;
        var focused = boxes.Find(ui.Focused);
        bool isShifted = input.IsKeyPressed(Key.LeftShift) || input.IsKeyPressed(Key.RightShift);
        int turn = input.Repeated("ui_previous") ? -1 : !input.Repeated("ui_next") ? 0 : isShifted ? -1 : 1;
        if (turn != 0)
        {
            ui.MoveFocus(FocusSearch.Next(boxes, ui.Modals, focused, turn), reveal: true);
            return;
        }

        if (focused is null)
        {
            return;
        }

        foreach (var (action, _) in ui.Modals.IsEmpty ? [] : Steps)
        {
            input.KeepForUI(action);
        }

        if (input.JustPressed("ui_cancel"))
        {
            ui.ReleaseFocusOutsideMenus();
        }

        if (input.JustPressed("ui_accept"))
        {
            input.Consume("ui_accept");
            if (focused.Offer(new UIEvent(UIEventKind.Accept)))
            {
                (_pressed, _pressedUntil) = (focused.Node.Entity, app.Time.Ticks + PressedTicks);
            }

            return;
        }

        foreach (var (action, direction) in Steps)
        {
            if (input.Repeated(action) && !focused.Offer(new UIEvent(UIEventKind.Step, direction)))
            {
                // A held key stops at the end of a menu; a new press goes around.
                ui.MoveFocus(
                    FocusSearch.Toward(boxes, ui.Modals, focused, direction, input.JustPressed(action)),
                    reveal: true);
                return;
            }
        }
    }

    /// <summary>Gives the focused text field its keys. It comes first, so that no action hears them.</summary>
    public void Type(BoxTree boxes)
    {
        if (!ui.IsTyping || boxes.Find(ui.Focused) is not { } field)
        {
            return;
        }

        foreach (ref readonly var change in app.Input.Events)
        {
            if (change.Kind == InputEventKind.Text)
            {
                field.Offer(new UIEvent(UIEventKind.Text, Code: change.Code));
            }
            else if (change.IsDown && change.Key is not (Key.None or Key.Up or Key.Down or Key.Tab or Key.Escape))
            {
                // What is typed must not also steer the game.
                field.Offer(new UIEvent(UIEventKind.Key, Code: change.Code));
                app.Input.Consume(Binding.Of(change.Key));
            }
        }
    }
}
