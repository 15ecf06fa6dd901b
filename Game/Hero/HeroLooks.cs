namespace Mirrorkeep;

/// <summary>Shows what the hero is doing: his clip, his squash, his footsteps and the spot under him.</summary>
internal static class HeroLooks
{
    private const float MinRunSpeed = 0.4f;
    private const float StepLength = 1.6f;
    private const float HardLandingSpeed = 6;
    private const int TicksPerFlash = 4;
    private const float TrailDegreesPerSecond = 1500;
    private const float SpotReach = 14;
    private const float SpotRayStart = 0.3f;
    private const float SpotLift = 0.04f;

    private static readonly Vector3 Squashed = new(1.22f, 0.72f, 1.22f);
    private static readonly Color HurtTint = new(1, 0.4f, 0.4f);

    public static void Update(Node node, ref Hero hero)
    {
        var body = node.Get<CharacterBody3D>();
        var model = node["Model"];
        Animate(model, hero, body);
        Land(model, ref hero, body);
        Step(node, ref hero, body);
        Flash(model, hero);
        KeepInSight(node, model);
        PlaceSpot(node, node["Spot"]);

        var trail = node["Trail"];
        trail.SetVisible(hero.IsSwinging);
        trail.Get<Transform3D>().Rotation.Y = -hero.SwingLeft * TrailDegreesPerSecond;
        node["Prize"].SetVisible(hero.Doing == Doing.Cheering);
    }

    private static void Animate(Node model, in Hero hero, in CharacterBody3D body)
    {
        float speed = Length(body.Velocity.Horizontal);
        ref var player = ref model.Get<AnimationPlayer>();
        player.Clip = hero switch
        {
            { Doing: Doing.Reeling or Doing.Down } => "hurt",
            { Doing: Doing.Cheering } => "cheer",
            { IsSwinging: true } => "swing",
            _ when !body.IsOnFloor => body.Velocity.Y > -1 ? "jump" : "fall",
            { PushLeft: > 0 } => "push",
            _ => speed > MinRunSpeed ? "run" : "idle",
        };
        player.Fade = player.Clip == "swing" ? 0.03f : 0.1f;
        player.Speed = player.Clip == "run" ? Lerp(0.45f, 1.1f, speed / model.App.Rules.RunSpeed) : 1;
    }

    private static void Land(Node model, ref Hero hero, in CharacterBody3D body)
    {
        ref var scale = ref model.Get<Transform3D>().Scale;
        scale = Lerp(scale, Vector3.One, Motion.Closing(rate: 13, model.App.Time.Delta));
        if (body.IsOnFloor && hero.LastFallSpeed > HardLandingSpeed)
        {
            scale = Squashed;
            model.PlayCue("Land");
        }

        hero.LastFallSpeed = -body.Velocity.Y;
    }

    private static void Step(Node node, ref Hero hero, in CharacterBody3D body)
    {
        if (body.IsOnFloor)
        {
            hero.DistanceSinceStep += Length(body.Velocity.Horizontal) * node.App.Time.Delta;
        }

        if (hero.DistanceSinceStep > StepLength)
        {
            hero.DistanceSinceStep = 0;
            node.PlayCue("Step");
        }
    }

    private static void Flash(Node model, in Hero hero)
    {
        bool wasJustHurt = hero.SafetyLeft > HeroHealth.BreatherSeconds;
        bool isOnBeat = model.App.Time.Ticks / TicksPerFlash % 2 == 0;
        model.Get<Appearance>().Tint = wasJustHurt && isOnBeat ? HurtTint : Color.White;
    }

    // He is outlined behind a pillar, and hidden when a wall pushes the camera into him.
    private static void KeepInSight(Node node, Node model)
    {
        if (node.App.Adventure.Camera is not { } camera)
        {
            return;
        }

        var chest = Hero.ChestOf(node);
        var eye = camera.GlobalPosition3D;
        bool isCovered = node.App.Physics3D.CastRay(chest, eye, out var hit, Layers.Solid) && !hit.Node.Has<Phantom>();
        model["Mesh"].GetOrAdd<Halo>().Width = isCovered ? 1 : 0;
        model.SetVisible(Length((eye - chest).Horizontal) > Hero.Radius * 2);
    }

    // A real shadow falls to one side, so jumps are aimed by this one, which is always straight below.
    private static void PlaceSpot(Node node, Node spot)
    {
        var from = node.GlobalPosition3D + (Vector3.UnitY * SpotRayStart);
        var to = from - (Vector3.UnitY * SpotReach);
        bool hasGround = node.App.Physics3D.CastRay(from, to, out var hit, Layers.Solid);
        ref var transform = ref spot.Get<Transform3D>();
        transform.Position.Y = SpotRayStart + SpotLift - hit.Distance;
        transform.Scale = new Vector3(Lerp(1, 0.5f, hit.Distance / SpotReach));
        spot.SetVisible(hasGround);
    }
}
