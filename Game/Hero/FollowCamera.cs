namespace Mirrorkeep;

/// <summary>Orbits the hero, drifts round behind him as he runs, and stays out of walls.</summary>
[Component, Requires<Camera3D>]
public struct FollowCamera()
{
    /// <summary>How far it stays from the hero when nothing is in the way.</summary>
    [Limits(1, 40)]
    public float Distance = 6.2f;

    /// <summary>The degrees by which it looks down until the player says otherwise.</summary>
    [Limits(-20, 75)]
    public float Tilt = 15;

    /// <summary>How far above the hero's feet it aims.</summary>
    public float Height = 1.6f;

    /// <summary>How keenly it turns after a hero who runs sideways; 0 leaves all turning to the player.</summary>
    public float Drift = 0.7f;

    /// <summary>The way that it faces, in degrees.</summary>
    [State]
    public float Yaw;

    /// <summary>How hard it is shaking, which dies away.</summary>
    [State]
    public float Shake;

    private const float StickSpeed = 170;
    private const float MouseSpeed = 0.14f;
    private const float HandsOffSeconds = 2;
    private const float CloseUp = 3.8f;

    private float _pitch;
    private float _reach;
    private float _handsOff;
    private Vector3 _anchor;

    internal static void CutTo(Node node, Node hero)
    {
        ref var camera = ref node.Get<FollowCamera>();
        (camera.Yaw, camera._pitch) = (hero.Get<Transform3D>().Rotation.Y, camera.Tilt);
        (camera._anchor, camera._reach) = (hero.GlobalPosition3D, camera.Distance);
        camera._handsOff = HandsOffSeconds;
        camera.Place(node, camera.Distance);
        node.ResetInterpolation();
    }

    internal static void Update(Node node, ref FollowCamera camera)
    {
        if (node.App.Adventure.Hero is not { } hero)
        {
            return;
        }

        var doing = hero.Get<Hero>().Doing;
        camera.Steer(node.App, hero.Get<CharacterBody3D>().Velocity);
        if (doing != Doing.Down)
        {
            camera.Follow(hero);
        }

        if (doing == Doing.Cheering)
        {
            hero.Face(-Motion.Heading(camera.Yaw), 500);
        }

        camera.Place(node, doing == Doing.Cheering ? CloseUp : camera.Distance);
    }

    private void Steer(App app, Vector3 velocity)
    {
        float delta = app.Time.Delta;
        var turn = (app.Input.Vector("look_left", "look_right", "look_up", "look_down") * StickSpeed * delta)
            + (app.Input.MouseMotion * MouseSpeed);
        turn *= app.Settings.Get("camera.speed", 1f);
        Yaw -= turn.X;
        _pitch = Math.Clamp(_pitch + (turn.Y * (app.Settings.Get("camera.invert", false) ? -0.6f : 0.6f)), -15, 70);
        _handsOff = turn == Vector2.Zero ? _handsOff + delta : 0;
        if (_handsOff > HandsOffSeconds)
        {
            Yaw += CameraOrbit.YawIn(app) is { } yaw
                ? Angles.Between(Yaw, yaw) * Motion.Closing(2.5f, delta)
                : Degrees(Dot(velocity, Motion.Heading(Yaw + 90)) / Distance) * Drift * delta;
            _pitch = Motion.Approach(_pitch, Tilt, Length(Motion.Level(velocity)) * 1.5f * delta);
        }

        Shake = Motion.Approach(Shake, 0, delta * 1.2f);
    }

    // It ignores the height of a jump, so the ground holds still while the player aims at it.
    private void Follow(Node hero)
    {
        float delta = hero.App.Time.Delta;
        var feet = hero.GlobalPosition3D;
        float height = hero.Get<CharacterBody3D>().IsOnFloor ? feet.Y : Math.Clamp(_anchor.Y, feet.Y - 1.4f, feet.Y);
        height = Lerp(_anchor.Y, height, Motion.Closing(height < _anchor.Y ? 10 : 6, delta));
        _anchor = Lerp(_anchor, feet, Motion.Closing(14, delta)) with { Y = height };
    }

    // It comes in at once when a wall is in the way, and goes back out slowly.
    private void Place(Node node, float distance)
    {
        var app = node.App;
        var (sin, cos) = Angles.SinCos(_pitch);
        var back = (Vector3.UnitY * sin) - (Motion.Heading(Yaw) * cos);
        var focus = _anchor + (Vector3.UnitY * Height);
        var lens = new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = new Vector3(0.5f) };
        _reach = Lerp(_reach, distance, Motion.Closing(3, app.Time.Delta));
        if (app.Physics3D.CastShape(lens, focus, focus + (back * _reach), out var hit, Layers.Opaque))
        {
            _reach = hit.Distance;
        }

        float time = (float)(app.Time.Seconds % 60);
        ref var transform = ref node.Get<Transform3D>();
        transform.Position = focus + (back * _reach);
        transform.Rotation = new Vector3(-_pitch + (Sin(time * 53) * Shake * 2), Yaw, Sin(time * 41) * Shake * 2);
    }
}
