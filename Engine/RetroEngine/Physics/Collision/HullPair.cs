using Jitter2.Collision;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>Measures and sweeps a moving hull against an obstacle.</summary>
internal readonly struct HullPair(in Hull hull, in BodyPose pose, in Hull obstacle, in BodyPose obstaclePose)
{
    private const double Tolerance = 1e-7;
    private const double ParallelSine = 1e-5;
    private const int MaxIterations = 32;
    private const int DeepSteps = 1000;

    private readonly Hull _hull = hull;
    private readonly BodyPose _pose = pose;
    private readonly Hull _obstacle = obstacle;
    private readonly BodyPose _obstaclePose = obstaclePose;

    /// <summary>Whether the two overlap or touch.</summary>
    public bool Overlaps() => !TryMeasureApart(default, out var gap) || gap.Distance <= 0;

    /// <summary>Measures at any depth, and counts the costlier method if that is needed.</summary>
    public HullGap Measure(QueryMeter meter)
    {
        if (TryMeasureApart(default, out var gap))
        {
            return gap;
        }

        meter.Count(DeepSteps);
        return MeasureDeep();
    }

    /// <summary>Measures with the hull displaced; fails where the cores meet, which needs a costlier method.</summary>
    public bool TryMeasureApart(Double3 offset, out HullGap gap)
    {
        gap = default;
        var simplex = default(GjkSimplex);
        var toHull = _pose.Position + offset - _obstaclePose.Position;
        for (int i = 0; i < MaxIterations; i++)
        {
            var onHull = _hull.Support(-toHull, _pose) + offset;
            var onObstacle = _obstacle.Support(toHull, _obstaclePose);
            bool converged = i > 0 && (onHull - onObstacle).Dot(toHull) >= toHull.LengthSquared * (1 - 1e-12);
            if (converged || !simplex.Add(onHull, onObstacle))
            {
                break;
            }

            toHull = simplex.Nearest;
            if (toHull.LengthSquared < Tolerance * Tolerance)
            {
                return false;
            }
        }

        var normal = toHull.Normalized;
        double distance = toHull.Length - _hull.Radius - _obstacle.Radius;
        gap = new HullGap(distance, normal, simplex.NearestOnSecond + normal * _obstacle.Radius);
        return true;
    }

    /// <summary>Finds how far the hull travels until it is a given depth inside the obstacle.</summary>
    /// <param name="direction">A unit vector.</param>
    /// <param name="length">The farthest to look.</param>
    /// <param name="depth">Less than the sum of the radii, or zero.</param>
    /// <param name="gap">The gap at the start, and then at the hit.</param>
    /// <param name="travel">The distance to the hit.</param>
    public bool Advance(Double3 direction, double length, double depth, ref HullGap gap, out double travel)
    {
        // The distance between convex shapes is convex along a line, so Newton's steps never overshoot.
        travel = 0;
        for (int i = 0; i < MaxIterations; i++)
        {
            double closing = -gap.Normal.Dot(direction);
            double remaining = gap.Distance + depth;
            if (closing < ParallelSine)
            {
                return false;
            }

            if (remaining < Tolerance)
            {
                return true;
            }

            travel += remaining / closing;
            if (!(travel <= length + Tolerance))
            {
                return false;
            }

            if (!TryMeasureApart(direction * travel, out var next))
            {
                var point = _hull.Support(-gap.Normal, _pose) + direction * travel;
                gap = new HullGap(0, gap.Normal, point);
                return true;
            }

            gap = next;
        }

        return true;
    }

    private HullGap MeasureDeep()
    {
        var position = (Vector3)(_obstaclePose.Position - _pose.Position);
        bool found = NarrowPhase.Collision(
            new HullSupport(_hull), new HullSupport(_obstacle), _pose.Rotation, _obstaclePose.Rotation,
            JVector.Zero, position, out _, out _, out var inwards, out _);
        var normal = -new Double3(inwards.X, inwards.Y, _hull.IsFlat ? 0 : inwards.Z).Normalized;
        if (!found || !(normal.LengthSquared > 0.5))
        {
            normal = new Double3(0, _hull.IsFlat ? -1 : 1, 0);
        }

        // That normal is only as good as floats; measuring again from just outside makes it exact.
        var outside = normal * (DepthAlong(normal) + 0.001);
        return TryMeasureApart(outside, out var gap)
            ? gap with { Distance = -DepthAlong(gap.Normal) }
            : new HullGap(-DepthAlong(normal), normal, _pose.Position);
    }

    private double DepthAlong(Double3 normal) => _obstacle.Reach(normal, _obstaclePose) + _hull.Reach(-normal, _pose);
}
