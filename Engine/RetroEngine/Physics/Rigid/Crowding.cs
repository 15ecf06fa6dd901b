namespace RetroEngine;

/// <summary>
/// Keeps piles out of the solver, whose step cannot be cut short and takes time and memory for each pair of shapes.
/// </summary>
internal sealed class Crowding(App app, PhysicsSpace space)
{
    /// <summary>A crate in a tight stack has 26 neighbours; a body with more than this is in a pile.</summary>
    private const int UsualPairs = 32;

    private const int MaxPairsInPiles = 10_000;

    private long _pairsInPiles;

    public void Reset() => _pairsInPiles = 0;

    /// <summary>The pairs of shapes that a body makes with those of its neighbours that are simulated.</summary>
    public long CountPairs(DynamicBody body, ReadOnlySpan<PhysicsBody> neighbors)
    {
        long pairs = 0;
        foreach (var neighbor in neighbors)
        {
            if (neighbor == body || neighbor is not DynamicBody { State: RigidState.Simulated })
            {
                continue;
            }

            if (body.Hulls.Length == 1 && neighbor.Hulls.Length == 1)
            {
                pairs++;
                continue;
            }

            foreach (ref readonly var hull in body.Hulls)
            {
                pairs += space.FindPieces(hull.Bounds.ToWorld(body.Pose), default, neighbor).Length;
            }
        }

        return pairs;
    }

    /// <summary>Counts the pairs of a body, or warns that there is no room for them.</summary>
    public bool TryAdmit(long pairs)
    {
        if (pairs <= UsualPairs)
        {
            return true;
        }

        if (_pairsInPiles + pairs > MaxPairsInPiles)
        {
            Warn();
            return false;
        }

        _pairsInPiles += pairs;
        return true;
    }

    public void Warn() => app.WarnOfLimit(
        "piles of rigid bodies have up to 10,000 overlaps, and further bodies in them wait; spread them out");
}
