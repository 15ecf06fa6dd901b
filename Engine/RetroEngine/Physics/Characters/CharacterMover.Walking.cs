namespace RetroEngine;

/// <summary>
/// A grounded character's own motion. Its level and vertical parts are swept apart, so gravity never turns into a
/// slide down a floor, and walking never turns into a climb up a wall.
/// </summary>
internal sealed partial class CharacterMover
{
    /// <summary>Slower than this, in metres a second, an upward velocity is rounding and not a jump.</summary>
    private const double RisingSpeed = 1e-4;

    private void Walk(SweepHit? floor)
    {
        double rise = _body.Velocity.Dot(Up) * _seconds;
        if (_body.DropsThrough && floor is not { IsOneWay: false })
        {
            _probe.OneWayCosine = HullSweep.NeverBlocks;
            rise = Math.Min(rise, -HullSweep.Skin * 2);
            floor = null;
        }

        // Going up first and down last gives a jump the benefit of the doubt at every ledge.
        if (rise > RisingSpeed * _seconds)
        {
            // The platform has carried it for this tick; from the next, a jump keeps the platform's upward speed.
            _body.Velocity += Up * Math.Max(0, _body.PlatformVelocity.Dot(Up));
            Rise(Up * rise);
            MoveLevel(null);
            return;
        }

        double distance = MoveLevel(floor);
        if (floor is null || !SnapToFloor(distance))
        {
            Fall(Up * Math.Min(rise, 0));
        }
    }

    private void Rise(Double3 motion)
    {
        var planes = default(SlidePlanes);
        for (int i = 0; i < MaxSlides && Advance(ref motion, out var hit); i++)
        {
            _body.Touch(hit);
            motion = planes.Slide(motion, hit);
            if (_probe.IsCeiling(hit.Normal) || (i > 0 && motion.Dot(Up) <= 0))
            {
                _body.IsOnCeiling = true;
                _body.Velocity = _body.Velocity.Without(Up);
                return;
            }

            _body.Wall = hit;
        }
    }

    private void Fall(Double3 motion)
    {
        // So slow a fall cannot be sure of finding the floor on which it already stands.
        if (motion.Length < HullSweep.Slop && TryLand(HullSweep.Slop))
        {
            return;
        }

        var planes = default(SlidePlanes);
        for (int i = 0; i < MaxSlides && Advance(ref motion, out var hit); i++)
        {
            if (_probe.Supports(_position, hit, out var floor))
            {
                Stand(floor);
                return;
            }

            _body.Touch(hit);
            _body.Wall = hit;
            bool hadMotion = motion.Length > 1e-6;
            motion = planes.Slide(motion, hit);
            if (i > 0 && hadMotion && motion.Dot(Up) > -1e-9)
            {
                // Wedged between steep slopes, it must be able to jump out, and must not gather speed for ever.
                Stand(hit with { Normal = Up });
                return;
            }
        }
    }

    /// <summary>Moves by the level part of the velocity, at full speed on any floor; returns that distance.</summary>
    private double MoveLevel(SweepHit? floor)
    {
        var rest = (_body.Velocity * _seconds).Without(Up);
        double distance = rest.Length;
        var ground = Up;

        // The height from which a step is measured; in the air there is none.
        double? footing = floor is { } old ? Math.Max(_probe.FeetHeight(_position), FootingOn(old)) : null;
        var walls = default(SlidePlanes);
        for (int i = 0; i < MaxSlides * 2 && !rest.IsZero; i++)
        {
            var motion = rest + Up * Math.Max(0, -rest.Dot(ground) / ground.Dot(Up));
            bool climbing = motion.Dot(Up) > 0;
            if (!Advance(ref motion, out var hit))
            {
                break;
            }

            rest = motion.Without(Up);
            if (_probe.IsFloor(hit.Normal))
            {
                ground = hit.Normal;
                footing = footing is { } height ? Math.Max(height, _probe.FeetHeight(_position)) : null;
                continue;
            }

            if (footing is { } from && TryStep(ref rest, hit, from, out var step))
            {
                ground = Up;
                footing = step.Point.Dot(Up);
                continue;
            }

            // On a slope, going forwards also means going up, which changes where an overhang leaves room.
            var slope = climbing ? ground.Without(Up) * (hit.Normal.Dot(Up) / ground.Dot(Up)) : default;
            var normal = (hit.Normal.Without(Up) - slope).Normalized;
            HitWall(hit, normal);
            rest = walls.Slide(rest, normal, hit.Travel);
            if (rest.IsZero && i > 0 && hit.Body.Kind != BodyKinds.Rigid)
            {
                _body.Velocity = walls.Constrain(_body.Velocity.Without(Up)) + Up * _body.Velocity.Dot(Up);
            }
        }

        return distance;
    }

    private double FootingOn(in SweepHit floor) => (floor.Point + floor.Body.MotionAt(floor.Point)).Dot(Up);

    /// <summary>Tries up, forwards and down, and keeps the result if it ends on a floor that is low enough.</summary>
    private bool TryStep(ref Double3 rest, in SweepHit wall, double footing, out SweepHit step)
    {
        step = default;
        double limit = footing + _body.Settings.StepHeight + HullSweep.Slop;
        double lift = limit - _probe.FeetHeight(_position);

        // Loose things are pushed rather than trodden on, and nobody walks up another character.
        if (_body.Settings.StepHeight <= 0 || lift <= 0 || wall.Body.Kind != BodyKinds.Static)
        {
            return false;
        }

        lift = _probe.Cast(_position, Up * lift, out var ceiling) ? ceiling.Travel : lift;
        var raised = _position + Up * lift;

        // However slowly it walks, it goes far enough to get a foot on the step.
        var direction = rest.Normalized;
        double length = Math.Max(rest.Length, HullSweep.Slop * 1.5);
        double travel = _probe.Cast(raised, direction * length, out var ahead) ? ahead.Travel : length;
        raised += direction * travel;
        if (travel < HullSweep.Slop || !_probe.Cast(raised, Up * -lift, out var below))
        {
            return false;
        }

        var landing = raised - Up * below.Travel;
        if (!_probe.Supports(landing, below, out step) || step.Point.Dot(Up) > limit + HullSweep.Slop
            || (below.Travel > lift - 1e-6 && ahead.Body is not null))
        {
            return false;
        }

        _position = landing;
        rest = direction * Math.Max(0, rest.Length - travel);
        return true;
    }

    /// <summary>Follows the floor down stairs, and down any slope that it could walk up, at any speed.</summary>
    private bool SnapToFloor(double distance)
    {
        var settings = _body.Settings;
        double cosine = settings.FloorCosine;
        double slope = distance * Math.Min(2, Math.Sqrt(Math.Max(0, 1 - cosine * cosine)) / cosine);
        return TryLand(HullSweep.Skin + (settings.FloorSnap > 0 ? Math.Max(settings.FloorSnap, slope) : 0));
    }

    private bool TryLand(double reach)
    {
        if (!_probe.Cast(_position, Up * -reach, out var hit)
            || !_probe.Supports(_position - Up * hit.Travel, hit, out var floor))
        {
            return false;
        }

        // Heights closer than rounding are left alone, so that standing still is exactly still.
        double drop = hit.Travel - (hit.Depth < HullSweep.Slop * 1.5 && _probe.IsFloor(hit.Normal) ? hit.Depth : 0);
        _position -= Up * (Math.Abs(drop) > HullSweep.Slop / 16 ? drop : 0);
        Stand(floor);
        return true;
    }

    private void Stand(in SweepHit floor)
    {
        _body.Floor = floor;
        _body.Touch(floor);
        _body.Velocity = _body.Velocity.SlideOn(Up);
    }
}
