using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The 2D components: the plane z = 0, at a power of two pixels a metre so that converting is exact.</summary>
internal sealed class Dimension2D(SceneTree tree)
    : PhysicsDimension<StaticBody2D, CharacterBody2D, RigidBody2D, Area2D, CollisionShape2D>(
        isFlat: true, metresPerUnit: 1f / 32)
{
    public override ReadOnlySpan<Entity> Moved => tree.Transforms2D.Moved;

    public override IChangeWatcher[] ShapeWatchers { get; } =
    [
        .. WatchShapes<Transform2D>(),
        new TileWatcher(tree),
    ];

    public override void UpdateTransforms() => tree.Transforms2D.Update();

    public override void AddRecipes(Node node, bool isChild, List<ShapeRecipe> recipes)
    {
        var shape = node.Get<CollisionShape2D>();
        var place = isChild && node.TryGet(out Transform2D transform) ? transform.Matrix : Matrix3x2.Identity;
        recipes.Add(new ShapeRecipe(shape.Enabled ? FormOf(shape.Shape) : ShapeForm.None, new Vector3(shape.Size, 0))
        {
            Matrix = new Matrix4x4(place with { Translation = place.Apply(shape.Offset) }),
            IsOneWay = shape.OneWay,
            Source = shape.Points ?? [],
        });
    }

    public override void AddOwnRecipes(Node node, List<ShapeRecipe> recipes)
    {
        if (node.Has<TileMap>() && node.Has<StaticBody2D>())
        {
            recipes.Add(new ShapeRecipe(ShapeForm.Tiles) { Source = node.Tiles, Version = node.Tiles.Version });
        }
    }

    public override Matrix4x4 GlobalMatrix(Node node) => new(node.GlobalMatrix2D);

    public override bool WasTeleported(Node node) => node.TryGet(out GlobalTransform2D global) && !global.Glides;

    public override void WritePosition(Node node, Vector3 position) => node.GlobalPosition2D = position.AsVector2();

    public override void WriteRotation(Node node, Quaternion rotation)
    {
        var down = (node.Parent ?? node.Tree.Root).GlobalMatrix2D.Inverse()
            .Turn(PortableMath.Rotate(Vector3.UnitY, rotation).AsVector2());
        ref var transform = ref node.GetOrAdd<Transform2D>();
        down *= transform.Scale.Y < 0 ? -1 : 1;
        transform.Rotation = Angles.Of(-down.X, down.Y);
    }

    public override StaticBody3D ReadStatic(Node node) =>
        new() { CollisionLayer = node.Get<StaticBody2D>().CollisionLayer };

    public override CharacterBody3D ReadCharacter(Node node)
    {
        ref var body = ref node.Get<CharacterBody2D>();
        return new CharacterBody3D
        {
            Velocity = new Vector3(body.Velocity, 0),
            Gravity = body.Gravity,
            MotionMode = body.MotionMode,
            UpDirection = new Vector3(body.UpDirection, 0),
            FloorMaxAngle = body.FloorMaxAngle,
            StepHeight = body.StepHeight,
            FloorSnap = body.FloorSnap,
            PushForce = body.PushForce,
            DropThrough = body.DropThrough,
            CollisionLayer = body.CollisionLayer,
            CollisionMask = body.CollisionMask,
        };
    }

    public override RigidBody3D ReadRigid(Node node)
    {
        ref var body = ref node.Get<RigidBody2D>();
        return new RigidBody3D
        {
            Velocity = new Vector3(body.Velocity, 0),
            AngularVelocity = new Vector3(0, 0, body.AngularVelocity),
            Mass = body.Mass,
            Friction = body.Friction,
            Bounce = body.Bounce,
            GravityScale = body.GravityScale,
            LinearDamping = body.LinearDamping,
            AngularDamping = body.AngularDamping,
            LockRotation = body.LockRotation,
            CollisionLayer = body.CollisionLayer,
            CollisionMask = body.CollisionMask,
        };
    }

    public override Area3D ReadArea(Node node)
    {
        ref var area = ref node.Get<Area2D>();
        return new Area3D
        {
            Monitoring = area.Monitoring,
            DetectStatic = area.DetectStatic,
            Sweeps = area.Sweeps,
            CollisionLayer = area.CollisionLayer,
            CollisionMask = area.CollisionMask,
        };
    }

    public override void Write(Node node, in CharacterBody3D character)
    {
        ref var body = ref node.Get<CharacterBody2D>();
        body.Velocity = character.Velocity.AsVector2();
        body.DropThrough = character.DropThrough;
        body.IsOnFloor = character.IsOnFloor;
        body.IsOnWall = character.IsOnWall;
        body.IsOnCeiling = character.IsOnCeiling;
        body.IsSqueezed = character.IsSqueezed;
        body.FloorNormal = character.FloorNormal.AsVector2();
        body.WallNormal = character.WallNormal.AsVector2();
        body.PlatformVelocity = character.PlatformVelocity.AsVector2();
        body.Floor = character.Floor;
        body.Wall = character.Wall;
    }

    public override void Write(Node node, in RigidBody3D rigid)
    {
        ref var body = ref node.Get<RigidBody2D>();
        body.Velocity = rigid.Velocity.AsVector2();
        body.AngularVelocity = rigid.AngularVelocity.Z;
        body.IsSleeping = rigid.IsSleeping;
    }

    public override void WriteVelocity(Node character, Vector3 velocity) =>
        character.Get<CharacterBody2D>().Velocity = velocity.AsVector2();

    public override void WriteBodyCount(Node node, int count) => node.Get<Area2D>().BodyCount = count;

    public override Vector3 Gravity(in PhysicsSettings settings) => new(settings.Gravity2D, 0);

    public override Variant ToVariant(Vector3 vector) => vector.AsVector2();

    public static ShapeForm FormOf(CollisionKind2D kind) => kind switch
    {
        CollisionKind2D.Circle => ShapeForm.Sphere,
        CollisionKind2D.Capsule => ShapeForm.Capsule,
        CollisionKind2D.Polygon => ShapeForm.Polygon,
        _ => ShapeForm.Box,
    };
}
