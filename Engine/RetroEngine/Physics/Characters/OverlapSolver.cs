using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Finds the short way out for a character that is inside something, never through anything else.</summary>
internal sealed class OverlapSolver(CharacterProbe probe)
{
    private const int MaxDirections = 6;

    /// <summary>A surface that faces down more than this is overhead, and up is no way out of it.</summary>
    private const double OverheadCosine = -0.1;

    private readonly List<BodyPiece> _pieces = new(PieceList.UsualCount);
    private readonly List<HullGap> _gaps = new(PieceList.UsualCount);
    private HullGap _deepest;

    /// <summary>How deep the shape is in the deepest piece, as of the last <see cref="Find"/>.</summary>
    public double Depth => -_deepest.Distance;

    /// <summary>The direction out of the deepest piece.</summary>
    public Double3 Normal => _deepest.Normal;

    public PhysicsBody? DeepestBody { get; private set; }

    /// <summary>Looks for overlaps at a position, and returns whether any is worth mending.</summary>
    public bool Find(Double3 position)
    {
        _pieces.Clear();
        _gaps.Clear();
        _deepest = default;
        foreach (ref readonly var piece in probe.Space.FindPieces(probe.At(position).Bounds, default, probe.Filter))
        {
            if (piece.Hull.IsOneWay || !probe.Space.Meter.TryStep())
            {
                continue;
            }

            foreach (ref readonly var hull in probe.Hulls)
            {
                var pair = new HullPair(hull, probe.PoseAt(position), piece.Hull, piece.Body.Pose);
                var gap = pair.Measure(probe.Space.Meter);

                // A rigid body sinks into whatever it rests on, and must not shove a character by doing so.
                if (gap.Distance < -HullSweep.Slop / 2
                    && (piece.Body.Kind != BodyKinds.Rigid || probe.IsFloor(gap.Normal)))
                {
                    _pieces.Add(piece);
                    _gaps.Add(gap);
                    if (gap.Distance < _deepest.Distance)
                    {
                        _deepest = gap;
                        DeepestBody = piece.Body;
                    }
                }
            }
        }

        return _pieces.Count > 0;
    }

    /// <summary>The shortest straight move that leaves all the pieces found and meets no others.</summary>
    public bool TryEscape(Double3 position, Double3 up, out Double3 escape)
    {
        escape = default;

        // Straight up comes first, since leaving a slope along its normal would creep downhill.
        if (probe.IsFloor(Normal) && Try(position, up, ref escape))
        {
            return true;
        }

        // Each piece alone may point into its neighbour, as tiles do, so every direction is tried against all.
        var sum = default(Double3);
        for (int i = 0; i < _gaps.Count; i++)
        {
            sum += _gaps[i].Normal * -_gaps[i].Distance;
            if (i < MaxDirections)
            {
                Try(position, _gaps[i].Normal, ref escape);
            }
        }

        Try(position, Normal, ref escape);
        Try(position, sum.Normalized, ref escape);
        if (Normal.Dot(up) > OverheadCosine)
        {
            Try(position, up, ref escape);
        }

        return !escape.IsZero;
    }

    private bool Try(Double3 position, Double3 direction, ref Double3 best)
    {
        probe.Space.Meter.CountPieces(_pieces.Count);
        if (!probe.Space.Meter.TryStep())
        {
            return false;
        }

        // The limit keeps a squeezed character from appearing on the far side of what squeezes it.
        double limit = Depth * 3 + HullSweep.Skin;
        var outside = probe.At(position + direction * limit);
        var pieces = CollectionsMarshal.AsSpan(_pieces);
        foreach (ref readonly var hull in probe.Hulls)
        {
            if (SpaceQueries.Overlaps(SpaceQueries.Inset(hull), probe.PoseAt(position + direction * limit), pieces))
            {
                return false;
            }
        }

        if (direction.IsZero || !outside.Cast(direction * -(limit + HullSweep.Skin), pieces, out var hit))
        {
            return false;
        }

        var move = direction * (limit - hit.Travel);
        var leaving = probe.At(position) with { LeavesOverlaps = true };
        if ((!best.IsZero && move.Length >= best.Length) || move.IsZero
            || (leaving.Cast(move, probe.Filter, out var other) && other.Travel < move.Length - HullSweep.Slop / 2))
        {
            return false;
        }

        best = move;
        return true;
    }
}
