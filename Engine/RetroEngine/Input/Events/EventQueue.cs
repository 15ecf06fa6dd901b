using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>The events of this tick, and those that wait for the next.</summary>
internal sealed class EventQueue
{
    private List<InputEvent> _waiting = new(64);
    private List<InputEvent> _current = new(64);

    public ReadOnlySpan<InputEvent> Current => CollectionsMarshal.AsSpan(_current);

    public void Add(in InputEvent change)
    {
        // A mouse reports up to a thousand times a second, and a replay need not keep each step.
        if (change.Kind == InputEventKind.MouseMove && _waiting is [.., { Kind: InputEventKind.MouseMove } last])
        {
            _waiting[^1] = InputEvent.MouseMove(change.Position, last.Motion + change.Motion);
        }
        else
        {
            _waiting.Add(change);
        }
    }

    /// <summary>Makes the waiting events the current ones, and returns them to be changed in place.</summary>
    public List<InputEvent> BeginTick()
    {
        (_current, _waiting) = (_waiting, _current);
        _waiting.Clear();
        return _current;
    }
}
