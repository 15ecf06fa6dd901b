using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>A body has begun or ceased to touch another.</summary>
internal readonly record struct TouchEvent(PhysicsBody Body, PhysicsBody Other, bool Entered);

/// <summary>The bodies that one body touches, and how that changes from tick to tick.</summary>
internal sealed class TouchList
{
    private List<PhysicsBody> _current = [];
    private List<PhysicsBody> _next = [];
    private HashSet<PhysicsBody> _currentSet = [];
    private HashSet<PhysicsBody> _nextSet = [];

    public ReadOnlySpan<PhysicsBody> Bodies => CollectionsMarshal.AsSpan(_current);

    public bool Contains(PhysicsBody other) => _currentSet.Contains(other);

    public bool IsNoted(PhysicsBody other) => _nextSet.Contains(other);

    /// <summary>Notes a body for the next <see cref="Commit"/>.</summary>
    public void Note(PhysicsBody other)
    {
        if (_nextSet.Add(other))
        {
            _next.Add(other);
        }
    }

    /// <summary>Replaces the bodies with those noted, and reports the difference, exits first.</summary>
    public void Commit(PhysicsBody owner, List<TouchEvent> events)
    {
        foreach (var other in _current)
        {
            if (!_nextSet.Contains(other))
            {
                events.Add(new TouchEvent(owner, other, Entered: false));
            }
        }

        foreach (var other in _next)
        {
            if (!_currentSet.Contains(other))
            {
                events.Add(new TouchEvent(owner, other, Entered: true));
            }
        }

        (_current, _next, _currentSet, _nextSet) = (_next, _current, _nextSet, _currentSet);
        _next.Clear();
        _nextSet.Clear();
        _next.EnsureCapacity(_current.Count);
        _nextSet.EnsureCapacity(_current.Count);
    }
}
