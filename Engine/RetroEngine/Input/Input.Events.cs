using System.Runtime.InteropServices;
using System.Text;

namespace RetroEngine;

// Turns the stream of events into the state that a tick reads.
public sealed partial class Input
{
    private const float AxisPressLevel = 0.6f;

    private readonly List<Binding> _pressedControls = new(16);
    private List<InputEvent> _pending = new(64);
    private List<InputEvent> _events = new(64);

    /// <summary>The events of this tick, in the order in which they happened.</summary>
    public ReadOnlySpan<InputEvent> Events => CollectionsMarshal.AsSpan(_events);

    /// <summary>Sees, and may replace, each tick's events before they count: how replays record and play.</summary>
    internal Action<List<InputEvent>>? Intercept { get; set; }

    /// <summary>Whether Enter went down in this tick at a moment when Alt was held.</summary>
    internal bool AltEnterPressed { get; private set; }

    /// <summary>Queues an event for the next tick; call it on the game's thread.</summary>
    public void Send(InputEvent inputEvent)
    {
        var sum = inputEvent.Value + Vector2.Sum(inputEvent.Position) + Vector2.Sum(inputEvent.Motion);
        if (!float.IsFinite(sum))
        {
            throw new ArgumentException("an input event holds a number that is not finite");
        }

        if (inputEvent.Kind == InputEventKind.Action)
        {
            _ = State(inputEvent.Name ?? "", inputEvent.Device);
        }

        // A mouse reports up to a thousand times a second, and a replay need not keep each step.
        if (inputEvent.Kind == InputEventKind.MouseMove && _pending is [.., { Kind: InputEventKind.MouseMove } last])
        {
            _pending[^1] = inputEvent with { Motion = last.Motion + inputEvent.Motion };
            return;
        }

        _pending.Add(inputEvent);
    }

    internal void BeginTick()
    {
        (_events, _pending) = (_pending, _events);
        _pending.Clear();
        Intercept?.Invoke(_events);

        _text.Clear();
        _pressedControls.Clear();
        MouseMotion = default;
        Wheel = default;
        AltEnterPressed = false;
        _devices.BeginTick();
        foreach (var action in _actions)
        {
            action.BeginTick();
        }

        foreach (ref readonly var inputEvent in Events)
        {
            Apply(inputEvent);
        }
    }

    /// <summary>The letter on a key while Ctrl or Command is held. Windows sends Ctrl with AltGr too.</summary>
    internal string? ShortcutOf(Key key) =>
        (IsKeyPressed(Key.LeftCtrl) || IsKeyPressed(Key.RightCtrl) || IsKeyPressed(Key.LeftSuper) || IsKeyPressed(Key.RightSuper))
        && !IsKeyPressed(Key.RightAlt)
            ? Hint(Binding.Of(key))
            : null;

    private void Apply(in InputEvent change)
    {
        switch (change.Kind)
        {
            case InputEventKind.Key when !change.IsRepeat:
                _devices.Set(change.Key, change.IsDown, IsReserved(change.Key));
                AltEnterPressed |= change is { Key: Key.Enter, IsDown: true } && IsReserved(Key.Enter);
                Moved(Binding.Of(change.Key), change.IsDown);
                break;
            case InputEventKind.Text when Rune.IsValid(change.Code):
                Span<char> units = stackalloc char[2];
                _text.AddRange(units[..new Rune(change.Code).EncodeToUtf16(units)]);
                break;
            case InputEventKind.MouseMove:
                MousePosition = change.Position;
                MouseMotion += change.Motion;
                break;
            case InputEventKind.MouseButton:
                MoveMouseButton((MouseButton)change.Code, change.IsDown);
                break;
            case InputEventKind.Wheel:
                TurnWheel(change.Motion);
                break;
            case InputEventKind.PadConnected:
                _devices.Pads.Connect(change.Device, change.Code);
                break;
            case InputEventKind.PadDisconnected:
                _devices.Pads.Disconnect(change.Device);
                UpdateActions();
                break;
            case InputEventKind.PadButton or InputEventKind.PadAxis:
                MovePad(change);
                break;
            case InputEventKind.Focus:
                SetFocus(change.IsDown);
                break;
            case InputEventKind.Action when _byName.TryGetValue(change.Name ?? "", out var action):
                action.States[Math.Clamp(change.Device, 1, MaxPlayers)].Injected = change.Value;
                action.Update(_devices);
                break;
            case InputEventKind.KeyLabel when change.Name is { } label:
                _keyLabels[(Key)change.Code] = label;
                break;
        }
    }

    // Typing and Alt+Enter are not play.
    private bool IsReserved(Key key) => key == Key.Enter
        ? _devices[Key.LeftAlt].Held || _devices[Key.RightAlt].Held
        : WantsText && key is (>= Key.A and <= Key.Digit0) or Key.Backspace or (>= Key.Space and <= Key.Slash);

    private void MoveMouseButton(MouseButton button, bool held)
    {
        _devices.Set(button, held);
        Moved(Binding.Of(button), held);
    }

    private void TurnWheel(Vector2 notches)
    {
        Wheel += notches;
        if (notches.Y != 0)
        {
            var direction = notches.Y > 0 ? MouseButton.WheelUp : MouseButton.WheelDown;
            MoveMouseButton(direction, true);
            MoveMouseButton(direction, false);
        }
    }

    private void MovePad(in InputEvent change)
    {
        var before = _devices.Pads.Apply(change);
        var direction = change.Value < 0 ? -1 : 1;
        var control = new Binding(InputDevice.Pad, change.Code, change.Kind == InputEventKind.PadAxis ? direction : 0);
        var pressed = change.Value * direction > AxisPressLevel && before * direction <= AxisPressLevel;
        Moved(control, pressed, _devices.Pads.PlayerOf(change.Device));
    }

    private void SetFocus(bool focused)
    {
        HasFocus = focused;
        if (!focused)
        {
            _devices.ReleaseAll();
            UpdateActions();
        }
    }

    private void Moved(Binding control, bool pressed, int padPlayer = 0)
    {
        var listening = IsListening;
        if (pressed)
        {
            LastDevice = control.Device;
            _pressedControls.Add(control);
            OfferToListener(control, padPlayer);
        }

        UpdateActions();
        if (listening)
        {
            _actions.ForEach(action => action.Consume());
        }
    }

    private void UpdateActions()
    {
        foreach (var action in _actions)
        {
            action.Update(_devices);
        }
    }
}
