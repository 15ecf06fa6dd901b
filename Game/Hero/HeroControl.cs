namespace Mirrorkeep;

/// <summary>Turns the player's input into running, jumping and swinging the lantern.</summary>
internal static class HeroControl
{
    private const float TurnSpeed = 900;
    private const float MaxFallSpeed = 24;
    private const float ReelSeconds = 0.4f;
    private const float CheerSeconds = 2.4f;

    public static void Update(Node node, ref Hero hero)
    {
        var app = node.App;
        hero.PassTime(app.Time.Delta);
        RegainControl(ref hero);

        ref var body = ref node.Get<CharacterBody3D>();
        hero.Floor = body.IsOnFloor ? FindFloor(node) : null;
        if (body.IsOnFloor)
        {
            // The extra tick lets him jump even where the rules give no grace.
            hero.LedgeGraceLeft = app.Rules.LedgeGrace + GameTime.UnscaledDelta;
            hero.HasSwungInAir = false;
        }

        hero.Wish = hero.Doing == Doing.Playing ? ReadWish(app) : Vector3.Zero;
        Run(node, ref hero, ref body);
        if (hero.Doing == Doing.Playing)
        {
            Jump(node, ref hero, ref body);
            Swing(node, ref hero, ref body);
        }

        body.Velocity.Y = Math.Max(body.Velocity.Y - (Gravity(app, hero, body) * app.Time.Delta), -MaxFallSpeed);
        if (hero.IsSwinging)
        {
            Target.StrikeAround(app, node.GlobalPosition3D);
        }

        HeroHealth.Update(node);
    }

    /// <summary>Throws the hero up to a height, whatever the jump button does.</summary>
    public static void Launch(Node node, float height)
    {
        node.Get<CharacterBody3D>().Velocity.Y = SpeedToRise(height, node.App.Rules);
        ref var hero = ref node.Get<Hero>();
        hero.LedgeGraceLeft = 0;
        hero.CanCutJump = false;
        hero.HasSwungInAir = false;
    }

    private static void RegainControl(ref Hero hero)
    {
        if (hero is { Doing: Doing.Reeling, Clock: > ReelSeconds } or { Doing: Doing.Cheering, Clock: > CheerSeconds })
        {
            hero.Begin(Doing.Playing);
            hero.SafetyLeft = Math.Max(hero.SafetyLeft, HeroHealth.BreatherSeconds);
        }
    }

    // A ball a little narrower than he is, lowered through his feet, finds a ledge that he only just stands on.
    private static Node? FindFloor(Node node)
    {
        var ball = new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = new Vector3(Hero.Radius * 1.8f) };
        var from = node.GlobalPosition3D + (Vector3.UnitY * 0.5f);
        var to = from - (Vector3.UnitY * 0.6f);
        return node.App.Physics3D.CastShape(ball, from, to, out var hit, Layers.Solid) ? hit.Node : null;
    }

    private static Vector3 ReadWish(App app)
    {
        var stick = app.Input.Vector("left", "right", "forward", "back");
        float yaw = app.Adventure.Camera?.Get<FollowCamera>().Yaw ?? 0;
        var right = Motion.Heading(yaw - 90);
        var forward = Motion.Heading(yaw);
        return (right * stick.X) - (forward * stick.Y);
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
        var ownVelocity = body.Velocity.Horizontal - hero.CarriedVelocity;
        ownVelocity = MoveToward(ownVelocity, hero.Wish * rules.RunSpeed, grip * node.App.Time.Delta);

        // In the air he keeps the speed of the platform that he left, so it does not slide from under a jump.
        if (body.IsOnFloor)
        {
            hero.FloorVelocity = body.PlatformVelocity.Horizontal;
        }

        hero.CarriedVelocity = body.IsOnFloor ? Vector3.Zero : hero.FloorVelocity;
        body.Velocity = (ownVelocity + hero.CarriedVelocity) with { Y = body.Velocity.Y };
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
            hero.JumpBufferLeft = app.Rules.JumpBuffer;
        }

        if (hero.JumpBufferLeft > 0 && hero.LedgeGraceLeft > 0)
        {
            body.Velocity.Y = SpeedToRise(app.Rules.JumpHeight, app.Rules);
            hero.JumpBufferLeft = 0;
            hero.LedgeGraceLeft = 0;
            hero.CanCutJump = true;
            node.PlayCue("Jump");
        }
    }

    // The first swing of each jump gives a little lift, which saves one that falls short.
    private static void Swing(Node node, ref Hero hero, ref CharacterBody3D body)
    {
        var app = node.App;
        if (hero.IsSwinging || !app.Input.JustPressed("swing"))
        {
            return;
        }

        hero.SwingLeft = app.Rules.SwingSeconds;
        node.PlayCue("Swing");
        if (!body.IsOnFloor && !hero.HasSwungInAir && body.Velocity.Y < app.Rules.SwingLift)
        {
            body.Velocity.Y = app.Rules.SwingLift;
            hero.HasSwungInAir = true;
            hero.CanCutJump = false;
        }
    }

    private static float Gravity(App app, in Hero hero, in CharacterBody3D body)
    {
        if (body.Velocity.Y <= 0)
        {
            return app.Rules.FallGravity;
        }

        bool isCutShort = hero.CanCutJump && !app.Input.IsPressed("jump");
        return isCutShort ? app.Rules.ReleaseGravity : app.Rules.Gravity;
    }

    private static float SpeedToRise(float height, Rules rules) => MathF.Sqrt(2 * rules.Gravity * height);
}
