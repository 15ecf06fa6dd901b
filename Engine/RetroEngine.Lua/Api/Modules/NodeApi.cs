namespace RetroEngine.Lua;

/// <summary>A node's place in the tree and in the world.</summary>
internal static class NodeApi
{
    private const int MaxGroups = 64;
    private const int MovedNodeCost = 10;

    public static void Declare(ApiTable api)
    {
        var node = api.Module(
            ApiTable.NodeClass, "A node. Its components and its script's fields and functions are its other keys.");
        DeclareHierarchy(node);
        DeclareGroups(node);
        DeclarePlacement(node);
    }

    private static void DeclareHierarchy(ApiModule node) => node
        .Function(
            "is_alive(): boolean",
            "Whether the node still exists.",
            call => call.Return(call.Host.Nodes.Find(call.Lua, 1) is not null))
        .Function("get_name(): string", "Its name.", call => call.Return(call.Node(1).Name))
        .Action("set_name(name: string)", "Renames it.", Rename, cost: 200)
        .Function(
            "get_path(): string",
            "Its path from the scene's root.",
            call => call.Return(call.Node(1).Path),
            cost: 200)
        .Function(
            "find(path: string): Node?",
            "The node at a path such as \"Head\", \"../Door\" or \"/Player\", or nil.",
            call => call.Return(call.Node(1).Find(call.Name(2))),
            cost: 40)
        .Function("get_parent(): Node?", "Its parent.", call => call.Return(call.Node(1).Parent))
        .Function("get_children(): Node[]", "Its children, in order.", call => call.Return(call.Node(1).Children))
        .Action("reparent(parent: Node)", "Makes it the last child of another node.", Reparent, cost: 200)
        .Action("queue_free()", "Frees it and its descendants when the tick ends.", call => call.Node(1).QueueFree())
        .Function(
            "is_queued_for_free(): boolean",
            "Whether it is about to be freed.",
            call => call.Return(call.Node(1).IsQueuedForFree));

    private static void DeclareGroups(ApiModule node) => node
        .Function(
            "is_in_group(group: string): boolean",
            "Whether it is in a group.",
            call => call.Return(call.Node(1).IsInGroup(call.Name(2))))
        .Action("add_to_group(group: string)", "Puts it in a group.", AddToGroup, cost: 200)
        .Action(
            "remove_from_group(group: string)",
            "Takes it out of a group.",
            call => call.Node(1).RemoveFromGroup(call.Name(2)),
            cost: 200);

    private static void DeclarePlacement(ApiModule node) => node
        .Action(
            "set_visible(visible: boolean)",
            "Shows or hides it and its descendants.",
            call => call.Node(1).SetVisible(call.Bool(2)),
            cost: 40)
        .Function(
            "is_visible(): boolean",
            "Whether it and all its ancestors are visible.",
            call => call.Return(call.Node(1).IsVisible))
        .Function(
            "get_global_position(): Vector",
            "Where it is in the world: a vec3 if it has a Transform3D, else a vec2.",
            GetGlobalPosition,
            cost: 40)
        .Action(
            "set_global_position(position: Vector)",
            "Moves it to a place in the world.",
            SetGlobalPosition,
            cost: 60)
        .Function(
            "to_global(point: Vector): Vector",
            "A point of its own space in the world; `node:to_global(vec3(0, 0, -1))` lies a metre ahead.",
            ToGlobal,
            cost: 60)
        .Action(
            "reset_interpolation()",
            "After a teleport, keeps it from being drawn on the way.",
            call => call.Node(1).ResetInterpolation(),
            cost: 100);

    private static void Rename(ScriptCall call)
    {
        var node = call.Node(1);
        ChargeForBranch(call, node);
        node.Name = call.Name(2);
    }

    private static void Reparent(ScriptCall call)
    {
        var node = call.Node(1);
        ChargeForBranch(call, node);
        node.Reparent(call.Node(2));
    }

    private static void ChargeForBranch(ScriptCall call, Node node)
    {
        call.Host.Sandbox.Spend(MovedNodeCost);
        foreach (var child in node.Children)
        {
            ChargeForBranch(call, child);
        }
    }

    private static void AddToGroup(ScriptCall call)
    {
        var node = call.Node(1);
        string group = call.Name(2);
        if (node.TryGet(out Groups groups) && groups.Names?.Length >= MaxGroups && !node.IsInGroup(group))
        {
            throw new ScriptException($"a node is in at most {MaxGroups} groups");
        }

        node.AddToGroup(group);
        call.Host.Nodes.Retain(node, typeof(Groups), node.Get<Groups>().Names.Sum(ValueAllowance.BytesOf));
    }

    private static int GetGlobalPosition(ScriptCall call)
    {
        var node = call.Node(1);
        return node.Has<Transform3D>() ? call.Return(node.GlobalPosition3D) : call.Return(node.GlobalPosition2D);
    }

    private static void SetGlobalPosition(ScriptCall call)
    {
        var node = call.Node(1);
        if (call.Is3D(2))
        {
            node.GlobalPosition3D = call.Vector3(2);
        }
        else
        {
            node.GlobalPosition2D = call.Vector2(2);
        }
    }

    private static int ToGlobal(ScriptCall call) => call.Is3D(2)
        ? call.Return(call.Node(1).ToGlobal(call.Vector3(2)))
        : call.Return(call.Node(1).ToGlobal(call.Vector2(2)));
}
