namespace RetroEngine.Tests;

/// <summary>
/// Builds the same side view in 2D or 3D, in metres with y up, so that one test serves both. A metre is 16 pixels.
/// </summary>
internal sealed class Playground(Rig rig) : IDisposable
{
    public const float Gravity = 20;
    public const float HeroWidth = 0.8f;
    public const float HeroHeight = 1.6f;

    public static TheoryData<Rig> Rigs => [.. Enum.GetValues<Rig>()];

    public static TheoryData<Rig> Dimensions => [Rig.Box2D, Rig.Box3D];

    public TestGame Game { get; } = new TestGame().Start();

    public bool IsFlat => rig is Rig.Box2D or Rig.Capsule2D;

    public float Unit => IsFlat ? 16 : 1;

    /// <summary>The character that <see cref="AddHero"/> made last.</summary>
    public Node Hero { get; private set; }

    public Vector2 Feet => PositionOf(Hero) - new Vector2(0, HeroHeight / 2);

    public (bool Floor, bool Wall, bool Ceiling, bool Squeezed) State
    {
        get
        {
            if (Hero.TryGet(out CharacterBody2D flat))
            {
                return (flat.IsOnFloor, flat.IsOnWall, flat.IsOnCeiling, flat.IsSqueezed);
            }

            var body = Hero.Get<CharacterBody3D>();
            return (body.IsOnFloor, body.IsOnWall, body.IsOnCeiling, body.IsSqueezed);
        }
    }

    public Vector2 Velocity
    {
        get => VelocityOf(Hero);
        set => Set(Hero, "CharacterBody", "velocity", value);
    }

    private PhysicsDimension Dimension => (IsFlat ? Game.App.Physics2D.World : Game.App.Physics3D.World).Dimension;

    public Node Add(
        float x, float y, float width, float height, float degrees = 0, bool round = false, bool oneWay = false)
    {
        var node = Game.App.Tree.Scene.AddChild("Thing");
        if (IsFlat)
        {
            var kind = round ? CollisionKind2D.Capsule : CollisionKind2D.Rectangle;
            return node.Set(new Transform2D { Position = Flip(new(x, y)) * Unit, Rotation = -degrees })
                .Set(new CollisionShape2D { Shape = kind, Size = new Vector2(width, height) * Unit, OneWay = oneWay });
        }

        var rounded = width == height ? CollisionKind3D.Sphere : CollisionKind3D.Capsule;
        var form = round ? rounded : CollisionKind3D.Box;
        float depth = round || width == height || height == HeroHeight ? width : 8;
        return node.Set(new Transform3D { Position = new(x, y, 0), Rotation = new(0, 0, degrees) })
            .Set(new CollisionShape3D { Shape = form, Size = new(width, height, depth), OneWay = oneWay });
    }

    public Node AddBlock(float left, float right, float bottom, float top, bool oneWay = false) =>
        With(Add((left + right) / 2, (bottom + top) / 2, right - left, top - bottom, oneWay: oneWay), "StaticBody");

    public Node AddFloor() => AddBlock(-100, 100, -1, 0);

    /// <summary>A slab whose top runs between two points; right to left, it is a ceiling.</summary>
    public Node AddRamp(float x0, float y0, float x1, float y1, bool oneWay = false)
    {
        var along = new Vector2(x1 - x0, y1 - y0);
        var center = new Vector2(x0, y0) + along / 2 + Vector2.Normalize(new Vector2(along.Y, -along.X)) / 2;
        return With(
            Add(center.X, center.Y, along.Length(), 1, Angles.Of(along.Y, along.X), oneWay: oneWay), "StaticBody");
    }

    public Node AddHero(float x = 0, float feet = 0)
    {
        Hero = With(Add(x, feet + HeroHeight / 2, HeroWidth, HeroHeight, round: rig is Rig.Capsule2D or Rig.Capsule3D),
            "CharacterBody");
        Set(Hero, "CharacterBody", "gravity", Gravity * Unit);
        Set(Hero, "CharacterBody", "step_height", 0.3f * Unit);
        return Set(Hero, "CharacterBody", "floor_snap", 0.3f * Unit);
    }

    /// <summary>Adds a rigid cube or ball that falls at 9.8 metres a second squared.</summary>
    public Node AddRigid(float x, float y, float size = 1, bool round = false) =>
        Set(With(Add(x, y, size, size, round: round), "RigidBody"), "RigidBody", "gravity_scale", IsFlat ? 0.16 : 1);

    public Node AddArea(float x, float y, float width, float height) => With(Add(x, y, width, height), "Area");

    public Node With(Node node, string component) => Apply(node, component, "");

    public Node Set(Node node, string component, string field, double value) =>
        Apply(node, component, FormattableString.Invariant($"{field} = {value}"));

    public Node Set(Node node, string component, string field, Vector2 value) => Apply(node, component, IsFlat
        ? FormattableString.Invariant($"{field} = [{value.X * Unit}, {-value.Y * Unit}]")
        : FormattableString.Invariant($"{field} = [{value.X}, {value.Y}, 0]"));

    /// <summary>Sets fields of the 2D or 3D form of a component, as a scene file would.</summary>
    public Node Apply(Node node, string component, string fields)
    {
        node.Apply(TomlReader.Read($"{component}{(IsFlat ? 2 : 3)}D = {{ {fields} }}", "test"));
        return node;
    }

    public Vector2 PositionOf(Node node) =>
        IsFlat ? Flip(node.GlobalPosition2D) / Unit : node.GlobalPosition3D.AsVector2();

    public Vector2 VelocityOf(Node node)
    {
        var velocity = Dimension.KindOf(node) == BodyKinds.Rigid
            ? Dimension.ReadRigid(node).Velocity
            : Dimension.ReadCharacter(node).Velocity;
        return IsFlat ? Flip(velocity.AsVector2()) / Unit : velocity.AsVector2();
    }

    public bool IsSleeping(Node node) =>
        IsFlat ? node.Get<RigidBody2D>().IsSleeping : node.Get<RigidBody3D>().IsSleeping;

    public void Shift(Node node, float x, float y)
    {
        if (IsFlat)
        {
            node.Get<Transform2D>().Position += new Vector2(x, -y) * Unit;
        }
        else
        {
            node.Get<Transform3D>().Position += new Vector3(x, y, 0);
        }
    }

    public void Tick(int count = 1) => Game.Tick(count);

    /// <summary>Holds a direction, as a player would, and checks something after each tick.</summary>
    public void Walk(float speed, int ticks, Action? check = null)
    {
        for (int i = 0; i < ticks; i++)
        {
            if (IsFlat)
            {
                Hero.Get<CharacterBody2D>().Velocity.X = speed * Unit;
            }
            else
            {
                Hero.Get<CharacterBody3D>().Velocity.X = speed;
            }

            Tick();
            check?.Invoke();
        }
    }

    public void Dispose() => Game.Dispose();

    private static Vector2 Flip(Vector2 vector) => new(vector.X, -vector.Y);
}
