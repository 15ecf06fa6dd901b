using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>The bodies of the 2D or of the 3D world, found by their bounds.</summary>
internal sealed class PhysicsSpace
{
    /// <summary>Covers the rounding of bounds to floats, and lets bodies that only touch find each other.</summary>
    private const double Margin = 0.02;

    /// <summary>A body with more neighbours than this is in a pile.</summary>
    private const int MaxNeighborsInTree = 256;

    /// <summary>What each neighbour adds to the cost of putting a body in the tree.</summary>
    private const int InsertionSteps = 8;

    private readonly BodyIndex _index = new();
    private readonly List<PhysicsBody> _found = new(PieceList.UsualCount);
    private readonly List<PhysicsBody> _moved = new(PieceList.UsualCount);
    private readonly PieceList _pieces;

    // In a pile each body is the neighbour of all the others, so telling them of changes must have a limit too.
    private readonly WorkBudget _neighbors = new(QueryBudget.StepsPerTick, QueryBudget.TicksSaved);
    private int _nextPiled;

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

    /// <summary>What the last search for bodies cost.</summary>
    private int SearchSteps => _found.Count + _index.Piled.Length;

    /// <summary>Gives a body its shape, or with null takes it out of the space.</summary>
    public void Reshape(PhysicsBody body, CollisionGeometry? geometry)
    {
        if (body.Geometry is not null)
        {
            DisturbAround(body);
            _index.Remove(body);
        }

        body.Geometry = geometry;
        body.IsDisturbed = true;
        if (geometry is not null)
        {
            body.Bounds = geometry.Bounds.ToWorld(body.Pose);
            Insert(body, DisturbAround(body));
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
        ReturnPiledToTree();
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
        _neighbors.Spend(SearchSteps);
        return true;
    }

    /// <summary>The bodies whose bounds meet a box; the span is good until the next query.</summary>
    public ReadOnlySpan<PhysicsBody> FindBodies(scoped in CollisionBox box)
    {
        _found.Clear();
        _index.Find(box.Grow(Margin), _found);
        Meter.Count(SearchSteps);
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

    /// <summary>Makes a body and those near it look around again; returns their number, if it could be told.</summary>
    private int? DisturbAround(PhysicsBody body)
    {
        body.IsDisturbed = true;
        if (body.Kind == BodyKinds.Static)
        {
            SceneryChanged?.Invoke(body.Bounds);
        }

        if (!TryFindNeighbors(body, out var neighbors))
        {
            UntoldChanges++;
            return null;
        }

        foreach (var neighbor in neighbors)
        {
            neighbor.IsDisturbed = true;
        }

        return neighbors.Length;
    }

    private void Refit(PhysicsBody body)
    {
        if (body.Geometry is not { } geometry)
        {
            return;
        }

        body.Bounds = geometry.Bounds.ToWorld(body.Pose).Union(geometry.Bounds.ToWorld(body.PreviousPose));
        int? neighbors = DisturbAround(body);
        if (BodyIndex.NeedsRefit(body))
        {
            // Unlike the tree's own update, removing and adding keeps it balanced.
            _index.Remove(body);
            Insert(body, neighbors);
        }
    }

    private void Insert(PhysicsBody body, int? neighbors)
    {
        bool isPiled = neighbors is null or > MaxNeighborsInTree;
        _index.Add(body, isPiled);
        _neighbors.Spend(isPiled ? 0 : neighbors.GetValueOrDefault() * InsertionSteps);
    }

    /// <summary>Takes turns through the bodies outside the tree, up to the first that is still in a pile.</summary>
    private void ReturnPiledToTree()
    {
        while (!_index.Piled.IsEmpty)
        {
            _nextPiled = (_nextPiled + 1) % _index.Piled.Length;
            var body = _index.Piled[_nextPiled];
            if (!TryFindNeighbors(body, out var neighbors) || neighbors.Length > MaxNeighborsInTree)
            {
                return;
            }

            _index.Remove(body);
            Insert(body, neighbors.Length);
        }
    }
}
