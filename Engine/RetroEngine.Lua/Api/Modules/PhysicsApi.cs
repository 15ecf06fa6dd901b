namespace RetroEngine.Lua;

/// <summary>Physics queries. Each is 2D or 3D according to the vector or the node that it is given.</summary>
internal static class PhysicsApi
{
    private const int QueryCost = 1000;

    public static void Declare(ApiTable api)
    {
        api.Record(
            "Hit",
            "node: Node -- The body that was hit.",
            "point: Vector -- Where.",
            "normal: Vector -- The direction in which the surface faces.",
            "distance: number -- How far the ray or shape went.");
        api.Record(
            "Filter",
            "mask?: integer -- The layers to hit; all unless set.",
            "exclude?: Node -- A body to pass through.",
            "areas?: boolean -- Whether areas are hit too.");
        api.Module(
            "physics",
            "Queries: 2D when given a vec2 or a 2D body, else 3D. A shape is a table of CollisionShape fields. Bodies "
                + "move by their components.")
            .Function(
                "cast_ray(from: Vector, to: Vector, filter?: Filter): Hit?",
                "The first body between two points.",
                CastRay,
                QueryCost)
            .Function(
                "cast_shape(shape: table, from: Vector, to: Vector, filter?: Filter): Hit?",
                "The first body that a moving shape meets.",
                CastShape,
                4 * QueryCost)
            .Function(
                "overlap(shape: table, position: Vector, filter?: Filter): Node[]",
                "The bodies that a shape overlaps.",
                Overlap,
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

    private static bool IsFlat(ScriptCall call, int index) => call.AnyVector(index).Lanes == 2;

    private static PhysicsFilter FilterAt(ScriptCall call, int index)
    {
        int exclude = call.Option(index, "exclude");
        int mask = call.Option(index, "mask");
        var filter = new PhysicsFilter
        {
            Exclude = call.Has(exclude) ? call.Node(exclude) : default,
            HitAreas = call.Bool(call.Option(index, "areas")),
        };
        return call.Has(mask) ? filter with { CollisionMask = (int)(long)call.Number(mask) } : filter;
    }

    private static T ShapeAt<T>(ScriptCall call, int index)
        where T : struct
    {
        var context = new ReadContext(call.App.Assets);
        var shape = (T)call.App.Components.Find(typeof(T))!.Override(
            null, new DataReader(call.Host, call.Lua).ReadTable(index), context);
        context.Faults.ThrowIfFailed();
        return shape;
    }

    private static int CastRay(ScriptCall call) => IsFlat(call, 1)
        ? call.App.Physics2D.CastRay(call.Vector2(1), call.Vector2(2), out var flat, FilterAt(call, 3))
            ? Push(call, flat)
            : call.Lua.ReturnNil()
        : call.App.Physics3D.CastRay(call.Vector3(1), call.Vector3(2), out var hit, FilterAt(call, 3))
            ? Push(call, hit)
            : call.Lua.ReturnNil();

    private static int CastShape(ScriptCall call)
    {
        if (IsFlat(call, 2))
        {
            var shape = ShapeAt<CollisionShape2D>(call, 1);
            return call.App.Physics2D.CastShape(
                shape, call.Vector2(2), call.Vector2(3), out var flat, FilterAt(call, 4))
                ? Push(call, flat)
                : call.Lua.ReturnNil();
        }

        return call.App.Physics3D.CastShape(
            ShapeAt<CollisionShape3D>(call, 1), call.Vector3(2), call.Vector3(3), out var hit, FilterAt(call, 4))
            ? Push(call, hit)
            : call.Lua.ReturnNil();
    }

    private static int Overlap(ScriptCall call)
    {
        var found = Buffer<Node>(call);
        _ = IsFlat(call, 2)
            ? call.App.Physics2D.Overlap(ShapeAt<CollisionShape2D>(call, 1), call.Vector2(2), found, FilterAt(call, 3))
            : call.App.Physics3D.Overlap(ShapeAt<CollisionShape3D>(call, 1), call.Vector3(2), found, FilterAt(call, 3));
        call.Host.Sandbox.Spend(found.Count * 200L);
        return Push(call, found);
    }

    private static int Touching(ScriptCall call)
    {
        var (node, found) = (call.Node(1), Buffer<Node>(call));
        _ = node.Has<Transform2D>()
            ? call.App.Physics2D.Touching(node, found)
            : call.App.Physics3D.Touching(node, found);
        return Push(call, found);
    }

    private static int Contacts(ScriptCall call)
    {
        var node = call.Node(1);
        var (flat, solid) = (Buffer<Hit2D>(call), Buffer<Hit3D>(call));
        int count = node.Has<Transform2D>()
            ? call.App.Physics2D.Contacts(node, flat)
            : call.App.Physics3D.Contacts(node, solid);
        call.Lua.PushTable(count);
        for (int i = 0; i < count; i++)
        {
            _ = flat.Count > 0 ? Push(call, flat[i]) : Push(call, solid[i]);
            call.Lua.Set(-2, i + 1);
        }

        return 1;
    }

    private static void ApplyImpulse(ScriptCall call)
    {
        if (IsFlat(call, 2))
        {
            call.App.Physics2D.ApplyImpulse(call.Node(1), call.Vector2(2), call.Has(3) ? call.Vector2(3) : null);
        }
        else
        {
            call.App.Physics3D.ApplyImpulse(call.Node(1), call.Vector3(2), call.Has(3) ? call.Vector3(3) : null);
        }
    }

    private static List<T> Buffer<T>(ScriptCall call)
    {
        var list = call.Host.State<List<T>>();
        list.Clear();
        return list;
    }

    private static int Push(ScriptCall call, List<Node> nodes)
    {
        call.Lua.PushTable(nodes.Count);
        foreach (var node in nodes)
        {
            call.Append(node);
        }

        return 1;
    }

    private static int Push(ScriptCall call, in Hit2D hit) =>
        Push(call, hit.Node, hit.Point, hit.Normal, hit.Distance);

    private static int Push(ScriptCall call, in Hit3D hit) =>
        Push(call, hit.Node, hit.Point, hit.Normal, hit.Distance);

    private static int Push(ScriptCall call, Node node, in Vector point, in Vector normal, double distance)
    {
        var lua = call.Lua;
        lua.PushTable(0, 4);
        call.Return(node);
        lua.Set(-2, "node");
        call.Return(point);
        lua.Set(-2, "point");
        call.Return(normal);
        lua.Set(-2, "normal");
        call.Return(distance);
        lua.Set(-2, "distance");
        return 1;
    }
}
