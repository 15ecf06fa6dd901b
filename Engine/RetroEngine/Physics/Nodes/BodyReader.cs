using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Copies a body component's fields into its body, in metres and within sane limits.</summary>
internal static class BodyReader
{
    public static void Read(BodyBinding binding, PhysicsDimension dimension)
    {
        switch (binding.Body)
        {
            case WalkingBody character:
                Read(character, dimension.ReadCharacter(binding.Node), dimension);
                break;
            case DynamicBody rigid:
                Read(binding, rigid, dimension.ReadRigid(binding.Node), dimension);
                break;
            case SensorBody sensor:
                Read(sensor, dimension.ReadArea(binding.Node));
                break;
            default:
                binding.Body.Layer = dimension.ReadStatic(binding.Node).CollisionLayer;
                break;
        }
    }

    private static void Read(SensorBody body, in Area3D component)
    {
        var kinds = BodyKinds.Character | BodyKinds.Rigid | BodyKinds.Area;
        kinds |= component.DetectStatic ? BodyKinds.Static : 0;
        var senses = component.Monitoring ? kinds : 0;
        body.IsDisturbed |= senses != body.Senses;
        body.Senses = senses;
        body.Sweeps = component.Sweeps;
        body.Layer = component.CollisionLayer;
        body.Mask = component.CollisionMask;
    }

    private static void Read(WalkingBody body, in CharacterBody3D component, PhysicsDimension dimension)
    {
        var up = PhysicsLimits.Clamp(component.UpDirection).Normalized;
        float angle = (float)PhysicsLimits.Clamp(component.FloorMaxAngle, 0, 85);

        // Half a degree of grace makes a slope of exactly the limit a floor.
        var settings = new CharacterSettings(
            component.MotionMode == MotionMode.Floating ? default : up,
            PortableMath.SinCosDegrees(angle + 0.5f).Cos,
            dimension.ToMetres(component.StepHeight),
            dimension.ToMetres(component.FloorSnap),
            PhysicsLimits.Clamp((double)component.PushForce * dimension.MetresPerUnit, 0, float.MaxValue),
            dimension.ToMetres((Vector3)(up * -component.Gravity)));
        body.IsDisturbed |= settings != body.Settings || component.DropThrough;
        body.Settings = settings;
        body.Velocity = dimension.ToMetres(component.Velocity);
        body.DropsThrough = component.DropThrough;
        body.Layer = component.CollisionLayer;
        body.Mask = component.CollisionMask;
    }

    private static void Read(
        BodyBinding binding, DynamicBody body, in RigidBody3D component, PhysicsDimension dimension)
    {
        var settings = new RigidSettings(
            Limit(component.Mass, 0.001, 1e6),
            Limit(component.Friction, 0, 100),
            Limit(component.Bounce, 0, 1),
            Limit(component.GravityScale, -1e3, 1e3),
            Limit(component.LinearDamping, 0, 1e6),
            Limit(component.AngularDamping, 0, 1e6),
            component.LockRotation);
        body.Layer = component.CollisionLayer;
        body.Mask = component.CollisionMask;
        if (settings != body.Settings)
        {
            body.Settings = settings;
            if (body.State == RigidState.Simulated)
            {
                body.Solver!.Configure(settings, dimension.IsFlat);
            }
        }

        if (binding.Velocities != (component.Velocity, component.AngularVelocity))
        {
            binding.Velocities = (component.Velocity, component.AngularVelocity);
            body.Launch(dimension.ToMetres(component.Velocity), component.AngularVelocity);
        }
    }

    private static float Limit(float value, double min, double max) => (float)PhysicsLimits.Clamp(value, min, max);
}
