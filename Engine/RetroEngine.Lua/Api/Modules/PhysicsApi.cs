namespace RetroEngine.Lua;

/// <summary>Physics queries. Each is 2D or 3D according to the vector or the node that it is given.</summary>
internal static class PhysicsApi
{
    private const int QueryCost = 1000;
    private const int OverlapCostPerBody = 200;
    private const int StepCost = 3;

    private static readonly ApiRecord Hit = new(
        "Hit",
        "node: Node -- What was hit.",
        "point: Vector -- Where.",
        "normal: Vector -- The direction in which the surface faces.",
        "distance: number -- How far the ray or shape went.");

    private static readonly ApiRecord Filter = new(
        "Filter",
        "collision_mask?: integer -- The layers to hit, as bits; all unless set.",
        "exclude?: Node -- A body to pass through.",
        "hit_areas?: boolean -- Whether areas are hit too.");

    public static void Declare(ApiTable api)
    {
        api.Add(Hit, Filter);
        api.Module(
            "physics",
            "Queries: 2D when given a vec2 or a 2D body, else 3D. A shape is a table of CollisionShape fields. Bodies "
                + "move by their components.")
            .Function(
                "cast_ray(from: Vector, to: Vector, filter?: Filter): Hit?",
                "The first body between two points.",
                Metered(CastRay),
                QueryCost)
            .Function(
                "cast_shape(shape: table, from: Vector, to: Vector, filter?: Filter): Hit?",
                "The first body that a moving shape meets.",
                Metered(CastShape),
                4 * QueryCost)
            .Function(
                "overlap(shape: table, position: Vector, filter?: Filter): Node[]",
                "The bodies that a shape overlaps.",
                Metered(Overlap),
                4 * QueryCost)
            .Function("touching(node: Node): Node[]", "What is inside an area, or touches a body.", Touching, cost: 100)
            .Function(
                "contacts(character: Node): Hit[]",
                "What a character body met in its last move.",
                Contacts,
                cost: 100)
            .Action(
                "apply_impulse(body: Node, impulse: Vector, point?: Vector)",
                "Pushes a rigid body, at its centre or at a point of the world.",
                ApplyImpulse,
                cost: 100);
    }

    /// <summary>Makes a function pay afterwards for the steps that its queries have taken.</summary>
    public static ApiFunction Metered(ApiFunction function) => call =>
    {
        long before = StepsSoFar(call.App);
        int results = function(call);
        call.Host.Sandbox.Spend((StepsSoFar(call.App) - before) * StepCost);
        return results;
    };

    private static long StepsSoFar(App app) => app.Physics2D.Steps + app.Physics3D.Steps;

    private static PhysicsFilter FilterAt(ScriptCall call, int index)
    {
        const int AllLayers = -1;
        call.CheckOptions(index, Filter);
        int exclude = call.Option(index, "exclude");
        return new PhysicsFilter
        {
            // Through a long, so that the highest bit can be written as 1 << 31.
            CollisionMask = (int)(long)call.Number(call.Option(index, "collision_mask"), AllLayers),
            Exclude = call.Has(exclude) ? call.Node(exclude) : default,
            HitAreas = call.Bool(call.Option(index, "hit_areas")),
        };
    }

    private static T ShapeOf<T>(ScriptCall call)
        where T : struct
    {
        var type = call.App.Components.Find(typeof(T))!;
        var fields = new DataReader(call.Host, call.Lua).ReadTable(1);
        foreach (var (name, value) in fields)
        {
            call.Host.Files.RequireAll(value, type.FindField(name)?.Type);
        }

        var context = new ReadContext(call.App.Assets);
        var shape = (T)type.Override(null, fields, context);
        context.Faults.ThrowIfFailed();
        return shape;
    }

    private static int CastRay(ScriptCall call)
    {
        var filter = FilterAt(call, 3);
        if (call.Is3D(1))
        {
            return call.App.Physics3D.CastRay(call.Vector3(1), call.Vector3(2), out var hit3D, filter)
                ? call.Return(hit3D)
                : call.ReturnNil();
        }

        return call.App.Physics2D.CastRay(call.Vector2(1), call.Vector2(2), out var hit2D, filter)
            ? call.Return(hit2D)
            : call.ReturnNil();
    }

    private static int CastShape(ScriptCall call)
    {
        var filter = FilterAt(call, 4);
        if (call.Is3D(2))
        {
            var shape3D = ShapeOf<CollisionShape3D>(call);
            return call.App.Physics3D.CastShape(shape3D, call.Vector3(2), call.Vector3(3), out var hit3D, filter)
                ? call.Return(hit3D)
                : call.ReturnNil();
        }

        var shape2D = ShapeOf<CollisionShape2D>(call);
        return call.App.Physics2D.CastShape(shape2D, call.Vector2(2), call.Vector2(3), out var hit2D, filter)
            ? call.Return(hit2D)
            : call.ReturnNil();
    }

    private static int Overlap(ScriptCall call)
    {
        var filter = FilterAt(call, 3);
        var found = call.Scratch<Node>();
        long count = call.Is3D(2)
            ? call.App.Physics3D.Overlap(ShapeOf<CollisionShape3D>(call), call.Vector3(2), found, filter)
            : call.App.Physics2D.Overlap(ShapeOf<CollisionShape2D>(call), call.Vector2(2), found, filter);
        call.Host.Sandbox.Spend(count * OverlapCostPerBody);
        return call.Return(found);
    }

    private static int Touching(ScriptCall call)
    {
        var node = call.Node(1);
        var found = call.Scratch<Node>();
        if (node.Has<Transform2D>())
        {
            call.App.Physics2D.Touching(node, found);
        }
        else
        {
            call.App.Physics3D.Touching(node, found);
        }

        return call.Return(found);
    }

    private static int Contacts(ScriptCall call)
    {
        var node = call.Node(1);
        if (node.Has<Transform2D>())
        {
            var hits2D = call.Scratch<Hit2D>();
            call.App.Physics2D.Contacts(node, hits2D);
            return call.ReturnList(hits2D, static (call, hit) => call.Return(hit));
        }

        var hits3D = call.Scratch<Hit3D>();
        call.App.Physics3D.Contacts(node, hits3D);
        return call.ReturnList(hits3D, static (call, hit) => call.Return(hit));
    }

    private static void ApplyImpulse(ScriptCall call)
    {
        if (call.Is3D(2))
        {
            call.App.Physics3D.ApplyImpulse(call.Node(1), call.Vector3(2), call.Has(3) ? call.Vector3(3) : null);
        }
        else
        {
            call.App.Physics2D.ApplyImpulse(call.Node(1), call.Vector2(2), call.Has(3) ? call.Vector2(3) : null);
        }
    }
}
