namespace RetroEngine;

/// <summary>Turns a tick's events, one by one, into the state of the devices and the actions.</summary>
internal sealed class EventReader(DeviceState devices, ActionMap actions, Rebinder rebinder, ControlHints hints)
{
    // Far enough that a stick which drifts is never taken for a new binding.
    private const float AxisPressLevel = 0.6f;

    public bool AltEnterPressed { get; private set; }

    public bool? DesktopFullscreen { get; private set; }

    public void Read(List<InputEvent> events)
    {
        AltEnterPressed = false;
        DesktopFullscreen = null;
        devices.BeginTick();
        actions.BeginTick();
        foreach (var change in events)
        {
            Apply(change);
        }
    }

    private void Apply(in InputEvent change)
    {
        switch (change.Kind)
        {
            case InputEventKind.Key when !change.IsRepeat:
                MoveKey(change.Key, change.IsDown);
                break;
            case InputEventKind.Text when change.Character is { } character:
                devices.Type(character);
                break;
            case InputEventKind.MouseMove:
                devices.MousePosition = change.Position;
                devices.MouseMotion += change.Motion;
                break;
            case InputEventKind.MouseButton:
                MoveMouseButton((MouseButton)change.Code, change.IsDown);
                break;
            case InputEventKind.Wheel:
                TurnWheel(change.Motion);
                break;
            case InputEventKind.PadConnected:
                devices.Pads.Connect(change.Device, identity: change.Code);
                break;
            case InputEventKind.PadDisconnected:
                devices.Pads.Disconnect(change.Device);
                actions.Update();
                break;
            case InputEventKind.PadButton or InputEventKind.PadAxis:
                MovePad(change);
                break;
            case InputEventKind.Focus:
                SetFocus(change.HasFocus);
                break;
            case InputEventKind.Action when actions.TryFind(change.Name ?? "") is { } action:
                action.States[change.Player].Injected = change.Amount;
                action.Update(devices);
                break;
            case InputEvent.KeyLabelKind when change.Name is { } label:
                hints.SetLabel((Key)change.Code, label);
                break;
            case InputEvent.FullscreenKind:
                DesktopFullscreen = change.Value > 0;
                break;
        }
    }

    private void MoveKey(Key key, bool held)
    {
        devices.Set(key, held);
        AltEnterPressed |= key == Key.Enter && held && devices.IsAltHeld;
        Moved(Binding.Of(key), held);
    }

    private void MoveMouseButton(MouseButton button, bool held)
    {
        devices.Set(button, held);
        Moved(Binding.Of(button), held);
    }

    private void TurnWheel(Vector2 notches)
    {
        devices.Wheel += notches;
        if (notches.Y != 0)
        {
            var direction = notches.Y > 0 ? MouseButton.WheelUp : MouseButton.WheelDown;
            MoveMouseButton(direction, held: true);
            MoveMouseButton(direction, held: false);
        }
    }

    private void MovePad(in InputEvent change)
    {
        int direction = change.Value < 0 ? -1 : 1;
        var control = change.PadAxis is { } axis ? Binding.Of(axis, direction) : Binding.Of((PadButton)change.Code);
        float before = devices.Pads.Move(change.Device, control, change.Value);
        bool pressed = change.Value * direction > AxisPressLevel && before * direction <= AxisPressLevel;
        Moved(control, pressed, devices.Pads.PlayerOf(change.Device));
    }

    private void SetFocus(bool focused)
    {
        devices.HasFocus = focused;
        if (!focused)
        {
            devices.ReleaseAll();
            actions.Update();
        }
    }

    private void Moved(Binding control, bool pressed, int padPlayer = 0)
    {
        bool wasListening = rebinder.IsListening;
        if (pressed)
        {
            devices.NotePress(control);
            rebinder.Offer(control, padPlayer);
        }

        actions.Update();
        if (wasListening)
        {
            actions.ConsumeAll();
        }
    }
}
