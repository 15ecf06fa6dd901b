namespace RetroEngine;

/// <summary>
/// The surfaces of scenery that a rigid body rests on, found before each step. A piece that lies wholly behind one of
/// them has no other side to meet, so a contact with its side comes from a seam.
/// </summary>
internal sealed class RestPlanes
{
    /// <summary>A little more than a fast body is let into what it hits.</summary>
    public const float Sinkage = 0.04f;

    /// <summary>Each contact is held against every plane, so their number must have a limit.</summary>
    private const int MaxPlanes = 256;

    private const double ParallelCosine = 0.99999;

    private readonly List<(BodyPiece Piece, HullGap Gap, int Order)> _touched = [];
    private readonly List<(BodyPiece Piece, Double3 Normal, double Height)> _planes = [];

    public void Find(DynamicBody body, ReadOnlySpan<BodyPiece> nearby)
    {
        _touched.Clear();
        _planes.Clear();
        foreach (ref readonly var piece in nearby.Length > 1 ? nearby : [])
        {
            bool isScenery = piece.Body.Kind == BodyKinds.Static && !piece.Hull.IsOneWay;
            foreach (ref readonly var hull in isScenery ? body.Hulls : [])
            {
                var rounded = hull.Rounded(Math.Min(Sinkage, hull.HalfThickness));
                var pair = new HullPair(rounded, body.Pose, piece.Hull, piece.Body.PreviousPose);
                if (pair.TryMeasureApart(default, out var gap) && gap.Distance < Sinkage)
                {
                    _touched.Add((piece, gap, _touched.Count));
                }
            }
        }

        // The edge of a flush neighbour is never nearer than the surface itself.
        _touched.Sort(static (a, b) => (a.Gap.Distance, a.Order).CompareTo((b.Gap.Distance, b.Order)));
        foreach (var (piece, gap, _) in _touched)
        {
            if (_planes.Count < MaxPlanes && !Hide(piece, gap.Normal))
            {
                _planes.Add((piece, gap.Normal, gap.Point.Dot(gap.Normal)));
            }
        }
    }

    /// <summary>Whether a contact with a piece, along a normal that points to the body, comes from a seam.</summary>
    public bool Hide(in BodyPiece piece, Double3 normal)
    {
        foreach (var (owner, plane, height) in _planes)
        {
            if (plane.Dot(normal) < ParallelCosine && (owner.Body, owner.Id) != (piece.Body, piece.Id)
                && piece.Hull.Reach(plane, piece.Body.PreviousPose) < height + HullSweep.Skin)
            {
                return true;
            }
        }

        return false;
    }
}
