namespace RetroEngine.Lua;

/// <summary>Signals, timers and coroutines.</summary>
internal static class SignalApi
{
    private const int EmitCost = 60;

    public static void Declare(ApiTable api)
    {
        api.Add(new ApiRecord("Countdown", "stop: fun(self: Countdown) -- Stops the timer."));
        api.Module(ApiTable.NodeClass)
            .Action(
                "connect(signal: string, target: Node|function, handler?: function|string)",
                "Calls `handler(target, ...)` on each signal, or a lone function with just the values. A name means "
                    + "the target's function.",
                call => Link(call, call.Host.Connections.Connect))
            .Action(
                "disconnect(signal: string, target: Node|function, handler?: function|string)",
                "Undoes `connect` with the same arguments.",
                call => Link(call, call.Host.Connections.Disconnect))
            .Action(
                "emit(signal: string, ...: any)",
                "Emits a signal with up to 8 numbers, texts, booleans, nodes or vectors.",
                Emit,
                EmitCost)
            .Function(
                "call(method: string, ...: any): boolean",
                "Calls a function of its script, or a method that the engine or the game's C# has added; false if "
                    + "there is none.",
                Call,
                EmitCost)
            .Action(
                "start(action: function, ...: any)",
                "Runs a function as a coroutine that may wait, and that ends with the node.",
                Start,
                cost: 40)
            .InLua(
                "after(seconds: number, action: function): Countdown",
                "Calls `action(node)` once, after some game time.")
            .InLua("every(seconds: number, action: function): Countdown", "Calls `action(node)` again and again.");
    }

    private static void Link(ScriptCall call, Action<LuaStack, Node, string, Node?, int> change)
    {
        bool hasTarget = call.Lua.TypeOf(3) == LuaType.Table;
        int handler = hasTarget ? 4 : 3;
        if (call.Lua.TypeOf(handler) is not (LuaType.Function or LuaType.String))
        {
            throw call.Expected(handler, "function");
        }

        change(call.Lua, call.Node(1), call.Name(2), hasTarget ? call.Node(3) : null, handler);
    }

    private static void Emit(ScriptCall call)
    {
        var node = call.Node(1);
        int nodesBefore = call.App.Tree.Count;
        var buffer = default(VariantMarshal.Buffer);
        int fileConnections = node.TryGet(out Connections connections) ? connections.Signals?.Length ?? 0 : 0;
        call.Host.Sandbox.Spend(call.Host.Connections.CountAt(node) + (long)fileConnections * EmitCost);
        node.Emit(call.Name(2), VariantMarshal.ReadAll(call, 3, buffer));
        ChargeForNewNodes(call, nodesBefore);
    }

    private static int Call(ScriptCall call)
    {
        int nodesBefore = call.App.Tree.Count;
        var buffer = default(VariantMarshal.Buffer);
        bool wasFound = call.Node(1).Call(call.Name(2), VariantMarshal.ReadAll(call, 3, buffer));
        ChargeForNewNodes(call, nodesBefore);
        return call.Return(wasFound);
    }

    // A method such as spawn makes nodes that no sandbox is counted as having made.
    private static void ChargeForNewNodes(ScriptCall call, int before) =>
        call.Host.Sandbox.Spend((long)(call.App.Tree.Count - before) * SpawnApi.NodeCost);

    private static void Start(ScriptCall call)
    {
        var (host, lua, _) = call;
        var owner = call.Node(1);
        if (lua.TypeOf(2) != LuaType.Function)
        {
            throw call.Expected(2, "function");
        }

        var instance = host.Runner.OwnerFor(owner, "start a coroutine");
        if (instance.IsActive)
        {
            int values = lua.Top - 1;
            var thread = host.Sandbox.Borrow();
            thread.Stack.Reserve(values);
            lua.MoveTo(thread.Stack, values);
            host.Runner.Run(instance, owner, thread, values - 1, "a coroutine");
        }
    }
}
