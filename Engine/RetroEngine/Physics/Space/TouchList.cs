using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>The bodies that one body touches, and how that changes from tick to tick.</summary>
internal sealed class TouchList
{
    private const int UsualCount = 7;

    private List<PhysicsBody> _current = new(UsualCount);
    private List<PhysicsBody> _next = new(UsualCount);
    private HashSet<PhysicsBody> _currentSet = new(UsualCount);
    private HashSet<PhysicsBody> _nextSet = new(UsualCount);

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

        (_current, _next) = (_next, _current);
        (_currentSet, _nextSet) = (_nextSet, _currentSet);
        _next.Clear();
        _nextSet.Clear();
        _next.EnsureCapacity(_current.Count);
        _nextSet.EnsureCapacity(_current.Count);
    }
}
