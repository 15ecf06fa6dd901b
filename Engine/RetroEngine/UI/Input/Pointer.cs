namespace RetroEngine;

/// <summary>Turns the mouse's events into those of controls.</summary>
internal sealed class Pointer(App app, UserInterface ui, BoxTree boxes)
{
    // Null until the mouse has moved, so that the control in the screen's corner is not hovered from the start.
    private Vector2? _position;
    private Entity _held;

    public Entity Hovered { get; private set; }

    public bool IsPressing(Box box) => box.TakesInput && _held == box.Node.Entity && Hovered == _held;

    /// <summary>Notes where the mouse is, in a tick in which controls take no input.</summary>
    public void Rest()
    {
        foreach (ref readonly var change in app.Input.Events)
        {
            if (change.Kind == InputEventKind.MouseMove)
            {
                _position = change.Position;
            }
        }

        Hovered = default;
        _held = default;
    }

    public void Update()
    {
        foreach (ref readonly var change in app.Input.Events)
        {
            switch (change)
            {
                case { Kind: InputEventKind.MouseMove } when _position is null && change.Motion == Vector2.Zero:
                    // A window that opens under a resting mouse is told where it is; that must not move the focus.
                    _position = change.Position;
                    break;
                case { Kind: InputEventKind.MouseMove }:
                    Move(change.Position);
                    break;
                case { MouseButton: MouseButton.Left, IsDown: true }:
                    Press(Hit());
                    break;
                case { MouseButton: MouseButton.Left }:
                    Release(Hit());
                    break;
                case { Kind: InputEventKind.Wheel }:
                    Turn(Hit(), change.Motion);
                    break;
                case { Kind: InputEventKind.Focus, HasFocus: false }:
                    _held = default;
                    break;
            }
        }

        Hovered = Hit()?.Node.Entity ?? default;
    }

    private Box? Hit()
    {
        if (_position is not { } point)
        {
            return null;
        }

        for (int i = boxes.Boxes.Count - 1; i >= 0; i--)
        {
            var box = boxes.Boxes[i];
            if (box.BlocksMouse && box.Rect.Contains(point) && box.Clip.Contains(point) && ui.Modals.Allows(box))
            {
                return box;
            }
        }

        return null;
    }

    private void Move(Vector2 position)
    {
        _position = position;
        if (!_held.IsNull)
        {
            boxes.Find(_held)?.Offer(new UIEvent(UIEventKind.Drag, position));
        }
        else if (!ui.IsTyping && Hit() is { IsInMenu: true, CanTakeFocus: true } box)
        {
            // A menu shows one highlight, which the mouse and the keys both move.
            ui.FocusKeeper.Move(box, reveal: false);
        }
    }

    private void Press(Box? box)
    {
        KeepFromGame(box, MouseButton.Left);
        _held = box?.Node.Entity ?? default;
        if (box is null)
        {
            ui.FocusKeeper.ReleaseOutsideMenus();
            return;
        }

        // A click on a button of the HUD must not take the keys from the game.
        if (box.CanTakeFocus && (box.IsInMenu || ui.Focus is not null || box.Node.Has<LineEdit>()))
        {
            ui.FocusKeeper.Move(box, reveal: false);
        }

        box.Offer(new UIEvent(UIEventKind.Press, _position ?? default));
    }

    private void Release(Box? box)
    {
        if (box?.Node.Entity == _held)
        {
            box.Offer(new UIEvent(UIEventKind.Click, _position ?? default));
        }

        _held = default;
    }

    private void Turn(Box? box, Vector2 notches)
    {
        KeepFromGame(box, notches.Y > 0 ? MouseButton.WheelUp : MouseButton.WheelDown);
        while (box is not null && !box.Offer(new UIEvent(UIEventKind.Wheel, notches)))
        {
            box = box.Parent;
        }
    }

    private void KeepFromGame(Box? hit, MouseButton button)
    {
        if (hit is not null || ui.IsModalOpen)
        {
            app.Input.Consume(Binding.Of(button));
        }
    }
}
