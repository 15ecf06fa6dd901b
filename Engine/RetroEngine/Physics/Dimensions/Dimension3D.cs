using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The 3D components, which are in the physics' own terms.</summary>
internal sealed class Dimension3D(SceneTree tree)
    : PhysicsDimension<StaticBody3D, CharacterBody3D, RigidBody3D, Area3D, CollisionShape3D>(
        isFlat: false, metresPerUnit: 1)
{
    public override ReadOnlySpan<Entity> Moved => tree.Transforms3D.Moved;

    public override IChangeWatcher[] ShapeWatchers { get; } =
    [
        .. WatchShapes<Transform3D>(),
        new ChangeWatcher<Mesh3D, HasBody>(),
        new ChangeWatcher<Mesh3D, ChildShape<CollisionShape3D>>(),
    ];

    public override void UpdateTransforms() => tree.Transforms3D.Update();

    public override void AddRecipes(Node node, bool isChild, List<ShapeRecipe> recipes)
    {
        var shape = node.Get<CollisionShape3D>();
        var place = isChild && node.TryGet(out Transform3D transform) ? transform.Matrix : Matrix4x4.Identity;
        var recipe = new ShapeRecipe(shape.Enabled ? FormOf(shape.Shape) : ShapeForm.None, shape.Size)
        {
            Matrix = PortableMath.Multiply(Matrix4x4.CreateTranslation(shape.Offset), place),
            IsOneWay = shape.OneWay,
        };
        if (recipe.Form is ShapeForm.Triangles or ShapeForm.Convex)
        {
            MeshShapes.AddRecipes(node, recipe, recipes);
        }
        else
        {
            recipes.Add(recipe);
        }
    }

    public override void AddOwnRecipes(Node node, List<ShapeRecipe> recipes)
    {
        if (recipes.Count == 0)
        {
            MeshShapes.AddRecipes(node, new ShapeRecipe(ShapeForm.Triangles), recipes);
        }
    }

    public override Matrix4x4 GlobalMatrix(Node node) => node.GlobalMatrix3D;

    public override bool WasTeleported(Node node) => node.TryGet(out GlobalTransform3D global) && !global.Glides;

    public override void WritePosition(Node node, Vector3 position) => node.GlobalPosition3D = position;

    public override void WriteRotation(Node node, Quaternion rotation)
    {
        var parent = ReadPose(node.Parent ?? node.Tree.Root, out _).Rotation;
        node.GetOrAdd<Transform3D>().Orientation = PortableMath.Multiply(Quaternion.Conjugate(parent), rotation);
    }

    public override StaticBody3D ReadStatic(Node node) => node.Get<StaticBody3D>();

    public override CharacterBody3D ReadCharacter(Node node) => node.Get<CharacterBody3D>();

    public override RigidBody3D ReadRigid(Node node) => node.Get<RigidBody3D>();

    public override Area3D ReadArea(Node node) => node.Get<Area3D>();

    public override void Write(Node node, in CharacterBody3D character) => node.Get<CharacterBody3D>() = character;

    public override void Write(Node node, in RigidBody3D rigid) => node.Get<RigidBody3D>() = rigid;

    public override void WriteVelocity(Node character, Vector3 velocity) =>
        character.Get<CharacterBody3D>().Velocity = velocity;

    public override void WriteBodyCount(Node node, int count) => node.Get<Area3D>().BodyCount = count;

    public override Vector3 Gravity(in PhysicsSettings settings) => settings.Gravity3D;

    public override Variant ToVariant(Vector3 vector) => vector;

    public static ShapeForm FormOf(CollisionKind3D kind) => kind switch
    {
        CollisionKind3D.Box => ShapeForm.Box,
        CollisionKind3D.Sphere => ShapeForm.Sphere,
        CollisionKind3D.Capsule => ShapeForm.Capsule,
        CollisionKind3D.Cylinder => ShapeForm.Cylinder,
        CollisionKind3D.Convex => ShapeForm.Convex,
        _ => ShapeForm.Triangles,
    };
}
