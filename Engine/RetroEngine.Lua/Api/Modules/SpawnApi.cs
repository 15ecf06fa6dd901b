namespace RetroEngine.Lua;

/// <summary>Making nodes, of which each sandbox may have only so many.</summary>
internal static class SpawnApi
{
    public const int NodeCost = 400;

    private const int ValueCost = 40;

    public static void Declare(ApiTable api) => api.Module(ApiTable.NodeClass)
        .Function(
            "spawn(scene: string, values?: table): Node",
            "Adds an instance of a scene as its last child. The values set components and script fields of the root "
                + "before `ready`.",
            call => Spawn(call, call.Node(1), 2))
        .Function(
            "add_child(name: string, values?: table): Node",
            "Adds a node with these components and script fields.",
            AddChild);

    /// <summary>Spawns the scene named at an index, with the values at the next one.</summary>
    public static int Spawn(ScriptCall call, Node parent, int index)
    {
        int values = index + 1;
        var scene = call.App.Assets.Load<Scene>(call.File(index));
        var spawner = Admit(call, scene.Value.Root.Count, values);
        return Finish(call, parent.Spawn(scene), spawner, values);
    }

    private static int AddChild(ScriptCall call)
    {
        const int Values = 3;
        var parent = call.Node(1);
        string name = call.Name(2);
        var spawner = Admit(call, nodes: 1, Values);
        return Finish(call, parent.AddChild(name), spawner, Values);
    }

    private static ScriptProgram Admit(ScriptCall call, long nodes, int values)
    {
        if (call.Has(values) && call.Lua.TypeOf(values) != LuaType.Table)
        {
            throw call.Expected(values, "table");
        }

        var host = call.Host;
        var spawner = host.Runner.RequireCurrent("make nodes").Program;
        if (host.SpawnedNodes + nodes > host.Sandbox.Limits.Nodes)
        {
            host.Runtime.Spawned.FreeAllOf(spawner);
            throw host.Sandbox.Halt(
                $"made more than {host.Sandbox.Limits.Nodes} nodes, which are now freed; is it spawning without end?");
        }

        host.Sandbox.Spend(nodes * NodeCost);
        return spawner;
    }

    private static int Finish(ScriptCall call, Node node, ScriptProgram spawner, int values)
    {
        var runtime = call.Host.Runtime;
        runtime.Spawned.Add(node, spawner);
        if (!call.Has(values))
        {
            runtime.Instances.Start(node);
            return call.Return(node);
        }

        try
        {
            // Components come first, since one of them may be the Script whose fields the other keys are.
            SetValues(call, node, values, areComponents: true);
            runtime.Instances.Start(node, () => SetValues(call, node, values, areComponents: false));
            return call.Return(node);
        }
        catch (Exception) when (node.IsAlive)
        {
            // The script never gets the half-made node, so it could not free it.
            node.QueueFree();
            throw;
        }
    }

    private static void SetValues(ScriptCall call, Node node, int values, bool areComponents)
    {
        var (host, lua, _) = call;
        int key = lua.Top + 1;
        int value = key + 1;
        for (lua.PushNil(); lua.Next(values); lua.SetTop(key))
        {
            host.Sandbox.Spend(ValueCost);
            if (lua.TypeOf(key) != LuaType.String)
            {
                throw call.Bad(values, "its keys must be names");
            }

            bool isComponent = NodeHandles.IsComponentName(lua.ToBytes(key));
            if (isComponent && areComponents)
            {
                host.Components.Assign(lua, node, host.Components.Require(call.Name(key)), value);
            }
            else if (!isComponent && !areComponents)
            {
                host.Nodes.SetField(lua, node, key, value);
            }
        }
    }
}
