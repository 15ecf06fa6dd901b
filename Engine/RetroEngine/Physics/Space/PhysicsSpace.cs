using System.Runtime.InteropServices;
using Jitter2.Collision;
using Jitter2.DataStructures;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>The bodies of the 2D or of the 3D world, found by their bounds.</summary>
internal sealed class PhysicsSpace
{
    /// <summary>Covers the rounding of bounds to floats, and lets bodies that only touch find each other.</summary>
    private const double Margin = 0.02;

    /// <summary>How far a body can move before its place in the tree has to change.</summary>
    private const double Room = 0.25;

    private readonly DynamicTree _tree = new(static (_, _) => false) { EnableAutomaticOptimization = false };
    private readonly List<PhysicsBody> _found = new(PieceList.UsualCount);
    private readonly List<PhysicsBody> _moved = new(PieceList.UsualCount);
    private readonly PieceList _pieces;

    // In a pile each body is the neighbour of all the others, so telling them of changes must have a limit too.
    private readonly WorkBudget _neighbors = new(QueryBudget.StepsPerTick, QueryBudget.TicksSaved);

    public PhysicsSpace(bool isFlat)
    {
        IsFlat = isFlat;
        Up = new Double3(0, isFlat ? -1 : 1, 0);
        _pieces = new PieceList(Meter);
    }

    /// <summary>Raised with the region in which a static body has appeared, gone, moved or changed.</summary>
    public event Action<CollisionBox>? SceneryChanged;

    public bool IsFlat { get; }

    /// <summary>The side from which one-way shapes block, in a body's own space.</summary>
    public Double3 Up { get; }

    /// <summary>Whoever asks for pieces begins a job on it first.</summary>
    public QueryMeter Meter { get; } = new();

    /// <summary>Rises when a change could not be told to the bodies near it, so that all must look around.</summary>
    public long UntoldChanges { get; private set; }

    /// <summary>Gives a body its shape, or with null takes it out of the space.</summary>
    public void Reshape(PhysicsBody body, CollisionGeometry? geometry)
    {
        if (body.Geometry is not null)
        {
            DisturbAround(body);
            _tree.RemoveProxy(body);
        }

        body.Geometry = geometry;
        body.IsDisturbed = true;
        if (geometry is not null)
        {
            body.Bounds = geometry.Bounds.ToWorld(body.Pose);
            Insert(body);
            DisturbAround(body);
        }
    }

    /// <summary>Moves a body as part of this tick's motion, which carries riders and passes through areas.</summary>
    public void Move(PhysicsBody body, in BodyPose pose)
    {
        if (pose != body.Pose)
        {
            if (!body.HasMoved)
            {
                _moved.Add(body);
            }

            body.Pose = pose;
            Refit(body);
        }
    }

    /// <summary>Puts a body somewhere without passing through what lies between.</summary>
    public void Teleport(PhysicsBody body, in BodyPose pose)
    {
        if (body.Geometry is not null)
        {
            DisturbAround(body);
        }

        body.Pose = pose;
        body.PreviousPose = pose;
        Refit(body);
    }

    /// <summary>Makes the present poses the previous ones.</summary>
    public void EndTick()
    {
        foreach (var body in _moved)
        {
            body.PreviousPose = body.Pose;
            Refit(body);
        }

        _moved.Clear();
        _neighbors.Refill();
    }

    /// <summary>Finds the bodies whose bounds meet a body's, unless this tick has found too many such.</summary>
    public bool TryFindNeighbors(PhysicsBody body, out ReadOnlySpan<PhysicsBody> neighbors)
    {
        if (_neighbors.IsSpent)
        {
            neighbors = [];
            return false;
        }

        neighbors = FindBodies(body.Bounds);
        _neighbors.Spend(neighbors.Length);
        return true;
    }

    /// <summary>The bodies whose bounds meet a box; the span is good until the next query.</summary>
    public ReadOnlySpan<PhysicsBody> FindBodies(scoped in CollisionBox box)
    {
        _found.Clear();
        var grown = box.Grow(Margin);
        var sink = new Sink(grown, _found);
        _tree.Query(ref sink, new JBoundingBox(grown.Min, grown.Max));
        Meter.Count(_found.Count);
        return CollectionsMarshal.AsSpan(_found);
    }

    /// <summary>The pieces that a moving box may meet; the span is good until the next query.</summary>
    public ReadOnlySpan<BodyPiece> FindPieces(in CollisionBox box, Double3 motion, in BodyFilter filter) =>
        Meter.TryStep() ? FindPieces(box, motion, filter, FindBodies(box.Union(box.Moved((Vector3)motion)))) : [];

    /// <summary>The same, among some bodies that have been found already.</summary>
    public ReadOnlySpan<BodyPiece> FindPieces(
        in CollisionBox box, Double3 motion, in BodyFilter filter, scoped ReadOnlySpan<PhysicsBody> bodies)
    {
        _pieces.Clear();
        var grown = box.Grow(Margin);
        foreach (var body in bodies)
        {
            if (filter.Accepts(body))
            {
                body.Collect(grown, motion, _pieces);
            }
        }

        return _pieces.Found;
    }

    /// <summary>
    /// The pieces of one body that a moving box may meet; the span is good until the next such query.
    /// </summary>
    public ReadOnlySpan<BodyPiece> FindPieces(in CollisionBox box, Double3 motion, PhysicsBody body)
    {
        _pieces.Clear();
        body.Collect(box.Grow(Margin), motion, _pieces);
        return _pieces.Found;
    }

    private void DisturbAround(PhysicsBody body)
    {
        if (!TryFindNeighbors(body, out var neighbors))
        {
            UntoldChanges++;
        }

        foreach (var neighbor in neighbors)
        {
            neighbor.IsDisturbed = true;
        }

        if (body.Kind == BodyKinds.Static)
        {
            SceneryChanged?.Invoke(body.Bounds);
        }
    }

    private void Refit(PhysicsBody body)
    {
        if (body.Geometry is { } geometry)
        {
            body.Bounds = geometry.Bounds.ToWorld(body.Pose).Union(geometry.Bounds.ToWorld(body.PreviousPose));
            var room = new CollisionBox(body.WorldBoundingBox.Min, body.WorldBoundingBox.Max);
            if (!room.Contains(body.Bounds) || !body.Bounds.Grow(Room * 3).Contains(room))
            {
                // Unlike Update, removing and adding keeps the tree balanced.
                _tree.RemoveProxy(body);
                Insert(body);
            }

            DisturbAround(body);
        }
    }

    private void Insert(PhysicsBody body)
    {
        var room = body.Bounds.Grow(Room);
        body.WorldBoundingBox = new JBoundingBox(room.Min, room.Max);
        _tree.AddProxy(body, active: false);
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
