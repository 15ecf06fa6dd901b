namespace Mirrorkeep;

/// <summary>Shows what the hero is doing: his clip, his squash, his footsteps and the spot under him.</summary>
internal static class HeroLooks
{
    private const float StepLength = 1.6f;
    private const float HardLanding = 6;
    private const float SpotReach = 14;

    public static void Update(Node node, ref Hero hero)
    {
        var body = node.Get<CharacterBody3D>();
        var model = node["Model"];
        float delta = node.App.Time.Delta;
        float speed = Length(Motion.Level(body.Velocity));
        string clip = ClipFor(hero, body, speed);
        ref var player = ref model.Get<AnimationPlayer>();
        player.Clip = clip;
        player.Fade = clip == "swing" ? 0.03f : 0.1f;
        player.Speed = clip == "run" ? 0.45f + (0.65f * speed / node.App.Rules.RunSpeed) : 1;

        ref var scale = ref model.Get<Transform3D>().Scale;
        scale = Lerp(scale, Vector3.One, Motion.Closing(13, delta));
        if (body.IsOnFloor && hero.FallSpeed > HardLanding)
        {
            scale = new Vector3(1.22f, 0.72f, 1.22f);
            node.PlayCue("Land");
        }

        hero.FallSpeed = -body.Velocity.Y;
        hero.Stride += body.IsOnFloor ? speed * delta : 0;
        if (hero.Stride > StepLength)
        {
            hero.Stride = 0;
            node.PlayCue("Step");
        }

        bool isFlashing = hero.Safety > HeroHealth.Breather && node.App.Time.Ticks / 4 % 2 == 0;
        model.Get<Appearance>().Tint = isFlashing ? new Color(1, 0.4f, 0.4f) : Color.White;
        KeepInSight(node, model);
        node["Trail"].Show(hero.Swing > 0);
        node["Trail"].Get<Transform3D>().Rotation.Y = -hero.Swing * 1500;
        node["Prize"].Show(hero.Doing == Doing.Cheering);
        PlaceSpot(node, node["Spot"]);
    }

    private static string ClipFor(in Hero hero, in CharacterBody3D body, float speed) => hero switch
    {
        { Doing: Doing.Reeling or Doing.Down } => "hurt",
        { Doing: Doing.Cheering } => "cheer",
        { Swing: > 0 } => "swing",
        _ when !body.IsOnFloor => body.Velocity.Y > -1 ? "jump" : "fall",
        { Pushing: > 0 } => "push",
        _ => speed > 0.4f ? "run" : "idle",
    };

    // He is outlined behind a pillar, and hidden when a wall pushes the camera into him.
    private static void KeepInSight(Node node, Node model)
    {
        if (node.Tree.With<FollowCamera>().First is not { } camera)
        {
            return;
        }

        var (chest, eye) = (node.GlobalPosition3D + (Vector3.UnitY * Hero.ChestHeight), camera.GlobalPosition3D);
        bool isCovered = node.App.Physics3D.CastRay(chest, eye, out var hit, Layers.Solid) && !hit.Node.Has<Phantom>();
        model["Mesh"].GetOrAdd<Halo>().Width = isCovered ? 1 : 0;
        model.Show(Length(Motion.Level(eye - chest)) > Hero.Radius * 2);
    }

    // A real shadow falls to one side, so jumps are aimed by this one, which is always straight below.
    private static void PlaceSpot(Node node, Node spot)
    {
        var from = node.GlobalPosition3D + (Vector3.UnitY * 0.3f);
        bool hasGround =
            node.App.Physics3D.CastRay(from, from - (Vector3.UnitY * SpotReach), out var hit, Layers.Solid);
        ref var transform = ref spot.Get<Transform3D>();
        transform.Position.Y = 0.34f - hit.Distance;
        transform.Scale = new Vector3(1 - (hit.Distance / SpotReach / 2));
        spot.Show(hasGround);
    }
}
