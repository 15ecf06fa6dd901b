using System.Runtime.InteropServices;
using Jitter2.Collision;
using Jitter2.DataStructures;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>
/// Finds bodies by their bounds. Most are in a tree. Changing the tree takes time for each body that overlaps the one
/// that changes, so the bodies of a pile are in a plain list instead.
/// </summary>
internal sealed class BodyIndex
{
    /// <summary>How far, in metres, a body can move before its place in the tree has to change.</summary>
    private const double Room = 0.25;

    private readonly DynamicTree _tree = new(static (_, _) => false) { EnableAutomaticOptimization = false };
    private readonly List<PhysicsBody> _piled = [];

    /// <summary>The bodies outside the tree, which every search looks at.</summary>
    public ReadOnlySpan<PhysicsBody> Piled => CollectionsMarshal.AsSpan(_piled);

    /// <summary>Whether a body has outgrown its room, or has far too much.</summary>
    public static bool NeedsRefit(PhysicsBody body)
    {
        var room = new CollisionBox(body.WorldBoundingBox.Min, body.WorldBoundingBox.Max);
        return !room.Contains(body.Bounds) || !body.Bounds.Grow(Room * 3).Contains(room);
    }

    public void Add(PhysicsBody body, bool isPiled)
    {
        var room = body.Bounds.Grow(Room);
        body.WorldBoundingBox = new JBoundingBox(room.Min, room.Max);
        if (isPiled)
        {
            body.PileIndex = _piled.Count;
            _piled.Add(body);
        }
        else
        {
            _tree.AddProxy(body, active: false);
        }
    }

    public void Remove(PhysicsBody body)
    {
        if (body.PileIndex is not { } index)
        {
            _tree.RemoveProxy(body);
            return;
        }

        _piled[index] = _piled[^1];
        _piled[index].PileIndex = index;
        _piled.RemoveAt(_piled.Count - 1);
        body.PileIndex = null;
    }

    /// <summary>Adds the bodies whose bounds meet a box to a list.</summary>
    public void Find(in CollisionBox box, List<PhysicsBody> found)
    {
        var sink = new Sink(box, found);
        _tree.Query(ref sink, new JBoundingBox(box.Min, box.Max));
        foreach (var body in _piled)
        {
            sink.Add(body);
        }
    }

    private readonly struct Sink(CollisionBox box, List<PhysicsBody> found) : ISink<IDynamicTreeProxy>
    {
        public void Add(in IDynamicTreeProxy item)
        {
            if (item is PhysicsBody body && box.Meets(body.Bounds, Vector3.Zero))
            {
                found.Add(body);
            }
        }
    }
}
