namespace RetroEngine;

/// <summary>Turns the mouse's events into those of controls.</summary>
internal sealed class Pointer(App app, UserInterface ui)
{
    private Vector2? _position;
    private Entity _held;

    public Entity Hovered { get; private set; }

    public bool IsPressing(Box box) => box.TakesInput && _held == box.Node.Entity && Hovered == _held;

    /// <summary>Notes where the mouse is, in a tick in which controls take no input.</summary>
    public void Rest()
    {
        foreach (ref readonly var change in app.Input.Events)
        {
            _position = change.Kind == InputEventKind.MouseMove ? change.Position : _position;
        }

        (Hovered, _held) = (default, default);
    }

    public void Update(BoxTree boxes)
    {
        foreach (ref readonly var change in app.Input.Events)
        {
            switch (change.Kind)
            {
                case InputEventKind.MouseMove:
                    Move(boxes, change.Position);
                    break;
                case InputEventKind.MouseButton when (MouseButton)change.Code == MouseButton.Left && change.IsDown:
                    Press(Hit(boxes));
                    break;
                case InputEventKind.MouseButton when (MouseButton)change.Code == MouseButton.Left:
                    Release(Hit(boxes));
                    break;
                case InputEventKind.Wheel:
                    Turn(Hit(boxes), change.Motion);
                    break;
                case InputEventKind.Focus when !change.IsDown:
                    _held = default;
                    break;
            }
        }

        Hovered = Hit(boxes)?.Node.Entity ?? default;
    }

    private Box? Hit(BoxTree boxes)
    {
        for (int i = boxes.Boxes.Count - 1; i >= 0 && _position is { } point; i--)
        {
            var box = boxes.Boxes[i];
            if (box.BlocksMouse && box.Rect.Contains(point) && box.Clip.Contains(point) && ui.Modals.Allows(box))
            {
                return box;
            }
        }

        return null;
    }

    private void Move(BoxTree boxes, Vector2 position)
    {
        _position = position;
        if (!_held.IsNull)
        {
            boxes.Find(_held)?.Offer(new UIEvent(UIEventKind.Drag, position));
        }
        else if (Hit(boxes) is { IsInMenu: true, CanHoldFocus: true } box && !ui.IsTyping)
        {
            // A menu shows one highlight, which the mouse and the keys both move.
            ui.MoveFocus(box, reveal: false);
        }
    }

    private void Press(Box? box)
    {
        if (box is not null || ui.IsModalOpen)
        {
            app.Input.Consume(Binding.Of(MouseButton.Left));
        }

        // A click on a button of the HUD must not take the keys from the game.
        if (box is { CanHoldFocus: true } && (box.IsInMenu || ui.Focus is not null || box.Node.Has<LineEdit>()))
        {
            ui.MoveFocus(box, reveal: false);
        }
        else if (box is null)
        {
            ui.ReleaseFocusOutsideMenus();
        }

        _held = box?.Node.Entity ?? default;
        box?.Offer(new UIEvent(UIEventKind.Press, _position ?? default));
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
        if (box is not null || ui.IsModalOpen)
        {
            app.Input.Consume(Binding.Of(notches.Y > 0 ? MouseButton.WheelUp : MouseButton.WheelDown));
        }

        while (box is not null && !box.Offer(new UIEvent(UIEventKind.Wheel, notches)))
        {
            box = box.Parent;
        }
    }
}
