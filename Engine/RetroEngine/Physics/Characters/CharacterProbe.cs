using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Answers what a character's shape would meet, from any position, without moving it.</summary>
internal sealed class CharacterProbe(PhysicsSpace space)
{
    /// <summary>Surfaces that face up less than this are plain walls, with no edge to stand on.</summary>
    private const double EdgeCosine = 0.02;

    private const int UsualHulls = 8;

    private readonly List<Hull> _hulls = new(UsualHulls);
    private Quaternion _rotation;
    private CharacterSettings _settings;

    public PhysicsSpace Space { get; } = space;

    public BodyFilter Filter { get; set; }

    public double OneWayCosine { get; set; }

    public ReadOnlySpan<Hull> Hulls => CollectionsMarshal.AsSpan(_hulls);

    public void Begin(WalkingBody body)
    {
        _hulls.Clear();
        foreach (ref readonly var hull in body.Hulls)
        {
            _hulls.Add(hull.Rounded(HullSweep.Skin));
        }

        Space.Meter.Begin(Hulls);
        _rotation = body.Pose.Rotation;
        _settings = body.Settings;
        Filter = new BodyFilter(body.Mask, BodyKinds.Solid, body.Entity);

        // A one-way shape blocks only where it would be a floor, so it is never a wall.
        OneWayCosine = _settings.Up.IsZero ? HullSweep.DefaultOneWayCosine : _settings.FloorCosine;
    }

    public BodyPose PoseAt(Double3 position) => new(position, _rotation);

    public HullSweep At(Double3 position) => new(Space, Hulls, PoseAt(position)) { OneWayCosine = OneWayCosine };

    public bool Cast(Double3 from, Double3 motion, out SweepHit hit)
    {
        hit = default;
        return !motion.IsZero && At(from).Cast(motion, Filter, out hit);
    }

    /// <summary>The height of the shape's lowest point.</summary>
    public double FeetHeight(Double3 position)
    {
        double lowest = double.PositiveInfinity;
        foreach (ref readonly var hull in Hulls)
        {
            lowest = Math.Min(lowest, -hull.Reach(-_settings.Up, PoseAt(position)));
        }

        return lowest;
    }

    public bool IsFloor(Double3 normal) => normal.Dot(_settings.Up) >= _settings.FloorCosine;

    public bool IsCeiling(Double3 normal) => IsFloor(-normal);

    /// <summary>
    /// Whether a hit from above, with the shape at a position, is something to stand on. A round foot meets the edge
    /// of a stair at any angle, so there the face behind the edge decides, and gives the floor its normal.
    /// </summary>
    public bool Supports(Double3 position, in SweepHit hit, out SweepHit floor)
    {
        floor = hit;
        var up = _settings.Up;
        if (IsFloor(hit.Normal))
        {
            return true;
        }

        double height = hit.Point.Dot(up) - FeetHeight(position);
        if (hit.Normal.Dot(up) < EdgeCosine || height > _settings.StepHeight + HullSweep.Skin)
        {
            return false;
        }

        const double Inset = HullSweep.Skin;
        var above = hit.Point - hit.Normal.Without(up).Normalized * Inset + up * (Inset * 4);
        if (!Space.CastRay(above, up * (-Inset * 8), Filter, out var face) || !IsFloor(face.Normal))
        {
            return false;
        }

        floor = hit with { Normal = face.Normal };
        return true;
    }
}
