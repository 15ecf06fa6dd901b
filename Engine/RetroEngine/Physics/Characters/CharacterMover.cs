namespace RetroEngine;

/// <summary>Moves and slides characters. This part holds the order of a tick and what other bodies do to one.</summary>
internal sealed partial class CharacterMover
{
    private const int MaxSlides = 6;

    /// <summary>
    /// A character that the game moves farther than this has been put somewhere else, off its platform.
    /// </summary>
    private const double TeleportDistance = 0.5;

    private readonly PhysicsSpace _space;
    private readonly CharacterProbe _probe;
    private readonly OverlapSolver _overlaps;
    private readonly List<PhysicsBody> _pushers = new(PieceList.UsualCount);
    private WalkingBody _body = new(default);
    private Double3 _position;
    private double _seconds;

    public CharacterMover(PhysicsSpace space)
    {
        _space = space;
        _probe = new CharacterProbe(space);
        _overlaps = new OverlapSolver(_probe);
    }

    private Double3 Up => _body.Settings.Up;

    /// <summary>Moves a character by its velocity for one tick, after every other kind of body has moved.</summary>
    public void Move(WalkingBody body, double seconds)
    {
        _body = body;
        _seconds = seconds;
        _position = body.Pose.Position;
        var floor = body.Displacement.Length > TeleportDistance ? null : body.Floor;
        body.ForgetLastMove();
        body.WasIdle = body.Velocity.IsZero;
        body.Velocity += body.Settings.Gravity * seconds;
        if (body.Geometry is null)
        {
            _position += body.Velocity * seconds;
        }
        else
        {
            Collide(floor);
        }

        body.WasIdle &= body.Velocity.IsZero;
        body.Displacement = default;
        body.DropsThrough = false;
        body.IsDisturbed = false;

        // Rounded as the node's transform will be, so that the two agree exactly.
        _space.Move(body, body.Pose with { Position = (Vector3)PhysicsLimits.Clamp(_position) });
    }

    private void Collide(SweepHit? floor)
    {
        _probe.Begin(_body);
        if (floor is { } platform)
        {
            Ride(platform);
        }

        YieldToMovingBodies(floor?.Body);
        LeaveOverlaps();
        if (Up.IsZero)
        {
            Float();
        }
        else
        {
            Walk(floor);
        }

        if (_space.Meter.IsSpent)
        {
            // It has not seen all that is in its way, so it must not pass through any of it.
            _position = _body.Pose.Position;
            _body.Velocity = default;
        }
    }

    private void Ride(in SweepHit floor)
    {
        // A rigid body's spin would throw its rider off as it rocks, so only its travel counts.
        var platform = floor.Body;
        var motion = platform.Kind == BodyKinds.Static
            ? platform.MotionAt(_position - _body.Displacement + Up * (floor.Point - _position).Dot(Up))
            : platform.Pose.Position - platform.PreviousPose.Position;
        _body.PlatformVelocity = motion * (1 / _seconds);

        // A character whose node is a child of the platform has been carried already.
        if (motion.IsZero || (!_body.Displacement.IsZero && (motion - _body.Displacement).Length < HullSweep.Skin))
        {
            return;
        }

        Shove(motion, platform);
    }

    /// <summary>
    /// Sweeps against each moving platform in its own frame, so that even a fast one cannot pass through.
    /// </summary>
    private void YieldToMovingBodies(PhysicsBody? floor)
    {
        _pushers.Clear();
        foreach (var other in _space.FindBodies(_probe.At(_position).Bounds))
        {
            if (other.HasMoved && other.Kind == BodyKinds.Static && other != floor && _probe.Filter.Accepts(other))
            {
                _pushers.Add(other);
            }
        }

        foreach (var pusher in _pushers)
        {
            _space.Meter.CountPieces(1);
            if (!_space.Meter.TryStep())
            {
                return;
            }

            var motion = pusher.MotionAt(_position);
            var sweep = _probe.At(_position + motion) with { LeavesOverlaps = true };
            if (!motion.IsZero && sweep.Cast(-motion, _space.FindPieces(sweep.Bounds, -motion, pusher), out var hit))
            {
                double depth = motion.Normalized.Dot(hit.Normal) * (motion.Length - hit.Travel);
                Shove(_probe.IsFloor(hit.Normal) ? Up * (depth / hit.Normal.Dot(Up)) : hit.Normal * depth, pusher);
                _body.Touch(hit);
            }
        }
    }

    private void LeaveOverlaps()
    {
        if (!_overlaps.Find(_position))
        {
            return;
        }

        if (_overlaps.TryEscape(_position, Up, out var escape))
        {
            _position += escape;
            return;
        }

        // With no straight way out it slides along what blocks it, which a slanted press turns into an escape.
        for (int i = 0; i < MaxSlides; i++)
        {
            var before = _position;
            Shove(_overlaps.Normal * _overlaps.Depth, _overlaps.DeepestBody);
            if (!_overlaps.Find(_position) || (_position - before).Length < HullSweep.Slop / 8)
            {
                break;
            }
        }

        _body.IsSqueezed = _overlaps.Depth > HullSweep.Skin * 4;
    }

    /// <summary>Slides by a motion that another body causes, leaving the velocity and the contacts alone.</summary>
    private void Shove(Double3 motion, PhysicsBody? cause)
    {
        _probe.Filter = _probe.Filter with { Ignored = cause };
        var planes = default(SlidePlanes);
        for (int i = 0; i < MaxSlides && Advance(ref motion, out var hit); i++)
        {
            motion = planes.Slide(motion, hit);
        }

        _probe.Filter = _probe.Filter with { Ignored = null };
    }

    private void Float()
    {
        var motion = _body.Velocity * _seconds;
        var planes = default(SlidePlanes);
        _probe.OneWayCosine = _body.DropsThrough ? HullSweep.NeverBlocks : _probe.OneWayCosine;
        for (int i = 0; i < MaxSlides && Advance(ref motion, out var hit); i++)
        {
            motion = planes.Slide(motion, hit);
            HitWall(hit, hit.Normal);
            _body.Velocity = hit.Body.Kind == BodyKinds.Rigid ? _body.Velocity : planes.Constrain(_body.Velocity);
        }
    }

    /// <summary>Moves as far as it can; returns whether something was hit, and leaves the rest of the motion.</summary>
    private bool Advance(ref Double3 motion, out SweepHit hit)
    {
        bool blocked = _probe.Cast(_position, motion, out hit);
        var step = blocked ? motion.Normalized * hit.Travel : motion;
        _position += step;
        motion -= step;
        return blocked;
    }

    /// <summary>
    /// Records a wall, pushes it if it is loose, and drops the speed at which it was being approached.
    /// </summary>
    private void HitWall(in SweepHit hit, Double3 normal)
    {
        _body.Wall = hit;
        double speed = -_body.Velocity.Dot(normal);
        double allowed = 0;
        if (hit.Body is DynamicBody loose && speed > 0)
        {
            bool pushed = _body.HasTouched(loose);
            allowed = Math.Max(0, loose.Push(-normal, speed, pushed ? 0 : _body.Settings.PushForce * _seconds));
        }

        _body.Touch(hit);
        _body.Velocity += normal * Math.Max(0, speed - allowed);
    }
}
