namespace Mirrorkeep;

/// <summary>Orbits the hero, drifts round behind him as he runs, and stays out of walls.</summary>
[Component, Requires<Camera3D>]
public struct FollowCamera()
{
    /// <summary>How far it stays from the hero when nothing is in the way.</summary>
    [Limits(1, 40)]
    public float Distance = 6.2f;

    /// <summary>The degrees by which it looks down until the player says otherwise.</summary>
    [Limits(MinPitch, MaxPitch)]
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

    private const float MinPitch = -15;
    private const float MaxPitch = 70;
    private const float StickDegreesPerSecond = 170;
    private const float MouseDegreesPerPixel = 0.14f;
    private const float PitchSensitivity = 0.6f;
    private const float HandsOffSeconds = 2;
    private const float LevelingDegreesPerMeter = 1.5f;
    private const float IgnoredJumpHeight = 1.4f;
    private const float CheerDistance = 3.8f;
    private const float CheerTurnSpeed = 500;
    private const float LensSize = 0.5f;
    private const float ShakeDegrees = 2;
    private const float ShakeDecay = 1.2f;

    private float _pitch;
    private float _reach;
    private float _secondsUntouched;
    private Vector3 _anchor;

    /// <summary>Puts it straight behind the hero, with no glide.</summary>
    internal static void CutTo(Node node, Node hero)
    {
        ref var camera = ref node.Get<FollowCamera>();
        camera.Yaw = hero.Get<Transform3D>().Rotation.Y;
        camera._pitch = camera.Tilt;
        camera._anchor = hero.GlobalPosition3D;
        camera._reach = camera.Distance;
        camera._secondsUntouched = HandsOffSeconds;
        camera.Place(node, camera.Distance);
        node.ResetInterpolation();
    }

    internal static void Update(Node node, ref FollowCamera camera)
    {
        var app = node.App;
        if (app.Adventure.Hero is not { } hero)
        {
            return;
        }

        camera.TurnByInput(app);
        if (camera._secondsUntouched > HandsOffSeconds)
        {
            camera.TurnByItself(app, hero.Get<CharacterBody3D>().Velocity);
        }

        var doing = hero.Get<Hero>().Doing;
        if (doing != Doing.Down)
        {
            camera.Follow(hero);
        }

        if (doing == Doing.Cheering)
        {
            hero.Face(-Motion.Heading(camera.Yaw), CheerTurnSpeed);
        }

        camera.Shake = MoveToward(camera.Shake, 0, app.Time.Delta * ShakeDecay);
        camera.Place(node, doing == Doing.Cheering ? CheerDistance : camera.Distance);
    }

    private void TurnByInput(App app)
    {
        var stick = app.Input.Vector("look_left", "look_right", "look_up", "look_down");
        var turn = (stick * StickDegreesPerSecond * app.Time.Delta) + (app.Input.MouseMotion * MouseDegreesPerPixel);
        turn *= app.Settings.Get("camera.speed", 1f);
        float sensitivity = app.Settings.Get("camera.invert", false) ? -PitchSensitivity : PitchSensitivity;
        Yaw -= turn.X;
        _pitch = Math.Clamp(_pitch + (turn.Y * sensitivity), MinPitch, MaxPitch);
        _secondsUntouched = turn == Vector2.Zero ? _secondsUntouched + app.Time.Delta : 0;
    }

    private void TurnByItself(App app, Vector3 heroVelocity)
    {
        float delta = app.Time.Delta;
        if (CameraOrbit.WantedYaw(app) is { } wanted)
        {
            Yaw += Angles.Between(Yaw, wanted) * Motion.Closing(rate: 2.5f, delta);
        }
        else
        {
            float leftwardSpeed = Dot(heroVelocity, Motion.Heading(Yaw + 90));
            Yaw += Degrees(leftwardSpeed / Distance) * Drift * delta;
        }

        _pitch = MoveToward(_pitch, Tilt, Length(heroVelocity.Horizontal) * LevelingDegreesPerMeter * delta);
    }

    // It ignores the height of a jump, so the ground holds still while the player aims at it.
    private void Follow(Node hero)
    {
        float delta = hero.App.Time.Delta;
        var feet = hero.GlobalPosition3D;
        float wantedHeight = hero.Get<CharacterBody3D>().IsOnFloor
            ? feet.Y
            : Math.Clamp(_anchor.Y, feet.Y - IgnoredJumpHeight, feet.Y);
        bool isDropping = wantedHeight < _anchor.Y;
        float height = Lerp(_anchor.Y, wantedHeight, Motion.Closing(rate: isDropping ? 10 : 6, delta));
        _anchor = Lerp(_anchor, feet, Motion.Closing(rate: 14, delta)) with { Y = height };
    }

    // It comes in at once when a wall is in the way, and goes back out slowly.
    private void Place(Node node, float distance)
    {
        var app = node.App;
        var (sin, cos) = Angles.SinCos(_pitch);
        var back = (Vector3.UnitY * sin) - (Motion.Heading(Yaw) * cos);
        var focus = _anchor + (Vector3.UnitY * Height);
        var lens = new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = new Vector3(LensSize) };
        _reach = Lerp(_reach, distance, Motion.Closing(rate: 3, app.Time.Delta));
        if (app.Physics3D.CastShape(lens, focus, focus + (back * _reach), out var hit, Layers.Opaque))
        {
            _reach = hit.Distance;
        }

        // Two sines of unrelated rates make a tremor that does not seem to repeat.
        float time = (float)(app.Time.Seconds % 60);
        var tremor = new Vector3(Sin(time * 53), 0, Sin(time * 41)) * Shake * ShakeDegrees;
        ref var transform = ref node.Get<Transform3D>();
        transform.Position = focus + (back * _reach);
        transform.Rotation = new Vector3(-_pitch, Yaw, 0) + tremor;
    }
}
