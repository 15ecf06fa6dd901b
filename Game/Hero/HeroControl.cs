namespace Mirrorkeep;

/// <summary>Turns the player's input into running, jumping and swinging the lantern.</summary>
internal static class HeroControl
{
    private const float TurnSpeed = 900;
    private const float FastestFall = 24;
    private const float ReelSeconds = 0.4f;
    private const float CheerSeconds = 2.4f;

    public static void Update(Node node, ref Hero hero)
    {
        var app = node.App;
        float delta = app.Time.Delta;
        hero.Clock += delta;
        hero.LedgeGrace -= delta;
        hero.JumpBuffer -= delta;
        hero.Swing -= delta;
        hero.Safety -= delta;
        hero.Pushing -= delta;
        if ((hero.Doing, hero.Clock) is (Doing.Reeling, > ReelSeconds) or (Doing.Cheering, > CheerSeconds))
        {
            hero.Begin(Doing.Playing);
            hero.Safety = Math.Max(hero.Safety, HeroHealth.Breather);
        }

        ref var body = ref node.Get<CharacterBody3D>();
        FindFloor(node, ref hero, body);
        hero.Wish = hero.Doing == Doing.Playing ? Wish(app) : Vector3.Zero;
        Run(node, ref hero, ref body);
        if (hero.Doing == Doing.Playing)
        {
            Jump(node, ref hero, ref body);
            Swing(node, ref hero, ref body);
        }

        Fall(app, ref hero, ref body);
        if (hero.Swing > 0)
        {
            Target.StrikeAround(node.GlobalPosition3D, app);
        }

        HeroHealth.Update(node);
    }

    /// <summary>Throws the hero up to a height, whatever the jump button does.</summary>
    public static void Launch(Node node, float height)
    {
        ref var hero = ref node.Get<Hero>();
        node.Get<CharacterBody3D>().Velocity.Y = SpeedToRise(height, node.App.Rules);
        (hero.LedgeGrace, hero.CanCutJump, hero.HasSwungInAir) = (0, false, false);
    }

    private static float SpeedToRise(float height, Rules rules) => MathF.Sqrt(2 * rules.Gravity * height);

    private static Vector3 Wish(App app)
    {
        var stick = app.Input.Vector("left", "right", "forward", "back");
        float yaw = app.Tree.With<FollowCamera>().First?.Get<FollowCamera>().Yaw ?? 0;
        return (Motion.Heading(yaw - 90) * stick.X) - (Motion.Heading(yaw) * stick.Y);
    }

    private static void FindFloor(Node node, ref Hero hero, in CharacterBody3D body)
    {
        hero.Floor = null;
        if (!body.IsOnFloor)
        {
            return;
        }

        var sole = new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = new Vector3(Hero.Radius * 1.8f) };
        var from = node.GlobalPosition3D + (Vector3.UnitY * 0.5f);
        if (node.App.Physics3D.CastShape(sole, from, from - (Vector3.UnitY * 0.6f), out var hit, Layers.Solid))
        {
            hero.Floor = hit.Node;
        }

        (hero.LedgeGrace, hero.HasSwungInAir) = (node.App.Rules.LedgeGrace + GameTime.UnscaledDelta, false);
    }

    private static void Run(Node node, ref Hero hero, ref CharacterBody3D body)
    {
        var rules = node.App.Rules;
        float grip = hero.Doing switch
        {
            Doing.Reeling => rules.AirGrip / 3,
            Doing.Playing when !body.IsOnFloor => rules.AirGrip,
            _ => rules.GroundGrip,
        };

        // In the air he keeps the speed of the platform that he left, so it does not slide from under a jump.
        var own = Motion.Level(body.Velocity) - hero.Carried;
        own = Motion.Approach(own, hero.Wish * rules.RunSpeed, grip * node.App.Time.Delta);
        hero.FloorVelocity = body.IsOnFloor ? Motion.Level(body.PlatformVelocity) : hero.FloorVelocity;
        hero.Carried = body.IsOnFloor ? Vector3.Zero : hero.FloorVelocity;
        body.Velocity = (own + hero.Carried) with { Y = body.Velocity.Y };
        if (hero.Wish != Vector3.Zero)
        {
            node.Face(hero.Wish, TurnSpeed);
        }
    }

    // A press counts a little before landing, and a little after running off a ledge.
    private static void Jump(Node node, ref Hero hero, ref CharacterBody3D body)
    {
        var app = node.App;
        if (app.Input.JustPressed("jump"))
        {
            hero.JumpBuffer = app.Rules.JumpBuffer;
        }

        if (hero.JumpBuffer > 0 && hero.LedgeGrace > 0)
        {
            body.Velocity.Y = SpeedToRise(app.Rules.JumpHeight, app.Rules);
            (hero.JumpBuffer, hero.LedgeGrace, hero.CanCutJump) = (0, 0, true);
            node.PlayCue("Jump");
        }
    }

    // The first swing of each jump gives a little lift, which saves one that falls short.
    private static void Swing(Node node, ref Hero hero, ref CharacterBody3D body)
    {
        var app = node.App;
        if (hero.Swing > 0 || !app.Input.JustPressed("swing"))
        {
            return;
        }

        hero.Swing = app.Rules.SwingSeconds;
        node.PlayCue("Swing");
        if (!body.IsOnFloor && !hero.HasSwungInAir && body.Velocity.Y < app.Rules.SwingLift)
        {
            (body.Velocity.Y, hero.HasSwungInAir, hero.CanCutJump) = (app.Rules.SwingLift, true, false);
        }
    }

    private static void Fall(App app, ref Hero hero, ref CharacterBody3D body)
    {
        float gravity = body.Velocity.Y <= 0 ? app.Rules.FallGravity
            : hero.CanCutJump && !app.Input.IsPressed("jump") ? app.Rules.ReleaseGravity
            : app.Rules.Gravity;
        body.Velocity.Y = Math.Max(body.Velocity.Y - (gravity * app.Time.Delta), -FastestFall);
    }
}
