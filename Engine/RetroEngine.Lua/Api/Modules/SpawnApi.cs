namespace RetroEngine.Lua;

/// <summary>Making nodes, of which each sandbox may have only so many.</summary>
internal static class SpawnApi
{
    private const int NodeCost = 400;

    public static void Declare(ApiTable api) => api.Module(ApiTable.NodeClass)
        .Function(
            "spawn(scene: string, values?: table): Node",
            "Adds an instance of a scene as its last child. The values set components and script fields of the root "
                + "before `ready`.",
            call => Spawn(call, call.Node(1), 2))
        .Function(
            "add_child(name: string, values?: table): Node",
            "Adds a node with these components and script fields.",
            call =>
            {
                var (parent, name) = (call.Node(1), call.Name(2));
                var spawner = Admit(call, 1, values: 3);
                return Finish(call, parent.AddChild(name), spawner, 3);
            });

    /// <summary>Spawns the scene named at an index, with the values at the next one.</summary>
    public static int Spawn(ScriptCall call, Node parent, int index)
    {
        var scene = call.App.Assets.Load<Scene>(call.File(index));
        var spawner = Admit(call, scene.Value.Root.Count, index + 1);
        return Finish(call, parent.Spawn(scene), spawner, index + 1);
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
            runtime.Start(node);
            return call.Return(node);
        }

        // Components come first, since one of them may be the Script whose fields the other keys are.
        SetValues(call, node, values, areComponents: true);
        runtime.Start(node, () => SetValues(call, node, values, areComponents: false));
        return call.Return(node);
    }

    private static void SetValues(ScriptCall call, Node node, int values, bool areComponents)
    {
        var (host, lua) = (call.Host, call.Lua);
        for (lua.PushNil(); lua.Next(values); lua.Pop())
        {
            host.Sandbox.Spend(40);
            string key = lua.TypeOf(-2) == LuaType.String
                ? host.Texts.Get(lua.ToBytes(-2))
                : throw call.Bad(values, "its keys must be names");
            bool isComponent = key is [>= 'A' and <= 'Z', ..];
            if (isComponent && areComponents)
            {
                var type = host.App.Components.Find(key)
                    ?? throw new ScriptException(host.App.Components.UnknownMessage(key));
                host.Components.Assign(lua, node, type, lua.Top);
            }
            else if (!isComponent && !areComponents)
            {
                SetField(host, lua, node);
            }
        }
    }

    // The key and the value are on top of the stack.
    private static void SetField(ScriptHost host, LuaStack lua, Node node)
    {
        int value = lua.Top;
        if (host.Runtime.InstanceOn(node) is { } instance && instance.Host != host)
        {
            ForeignScripts.Set(host, lua, instance, value - 1, value);
            return;
        }

        host.Nodes.Push(lua, NodeHandles.Alive(node));
        lua.PushCopy(value - 1);
        lua.PushCopy(value);
        lua.Set(-3);
        lua.Pop();
    }
}
