namespace RetroEngine.Lua;

/// <summary>
/// Lets a script use the fields and functions of a node whose script is in another sandbox. Only copies cross.
/// </summary>
internal static class ForeignScripts
{
    private const int CallCost = 100;

    /// <summary>
    /// Replaces the name on top of the stack with a copy of the field or a stand-in for the function, or pops it.
    /// </summary>
    public static bool TryGet(ScriptHost host, LuaStack lua, ScriptInstance instance)
    {
        var other = instance.Host.Sandbox.Main;
        int top = other.Top;
        try
        {
            string name = host.Texts.Get(lua.ToBytes(-1));
            lua.Pop();
            other.PushReference(instance.Self.Reference);
            var type = other.Get(-1, name);
            if (type is not (LuaType.Nil or LuaType.Function))
            {
                new ValueCopier(instance.Host, host, payer: host).Copy(other, -1, lua);
                return true;
            }

            if (!instance.Program.TryPushFunction(other, name))
            {
                return false;
            }

            host.State<StandIns>().Push(host, lua, name);
            return true;
        }
        finally
        {
            other.SetTop(top);
        }
    }

    /// <summary>Sets a field to a copy of a value. One mod may not do that to another's script.</summary>
    public static void Set(ScriptHost host, LuaStack lua, ScriptInstance instance, int key, int value)
    {
        if (host.ModId is not null && instance.Host.ModId is { } owner)
        {
            throw new ScriptException(
                $"the node's script belongs to the mod '{owner}'; call one of its functions, or emit a signal");
        }

        var other = instance.Host.Sandbox.Main;
        int top = other.Top;
        try
        {
            var copier = new ValueCopier(host, instance.Host);
            other.PushReference(instance.Self.Reference);
            copier.CopyKey(lua, key, other);
            copier.Copy(lua, value, other);
            other.Set(-3);
        }
        finally
        {
            other.SetTop(top);
        }
    }

    private static int Call(ScriptHost host, LuaStack lua, string name)
    {
        host.Sandbox.Spend(CallCost);
        var node = new ScriptCall(host, lua, name).Node(1);
        if (host.Runtime.Instances.On(node) is not { IsActive: true } instance)
        {
            return 0;
        }

        var callee = instance.Host;
        var thread = callee.Sandbox.Borrow();

        // A thread whose function waits or fails is the runner's to drop.
        bool mustRecycle = true;
        try
        {
            int arguments = lua.Top;
            if (!instance.Program.TryPushFunction(thread.Stack, name))
            {
                throw new ScriptException($"{node} has no function '{name}'");
            }

            new ValueCopier(host, callee).CopyAll(lua, thread.Stack);
            mustRecycle = callee.Runner.TryRun(instance, node, thread, arguments, name);
            return mustRecycle ? new ValueCopier(callee, host, payer: host).CopyAll(thread.Stack, lua) : 0;
        }
        finally
        {
            if (mustRecycle)
            {
                callee.Sandbox.Recycle(thread);
            }
        }
    }

    /// <summary>The functions that stand in for other sandboxes' functions, by name.</summary>
    private sealed class StandIns
    {
        private const int StandInBytes = 200;

        private readonly Dictionary<string, int> _references = [];

        public void Push(ScriptHost host, LuaStack lua, string name)
        {
            if (!_references.TryGetValue(name, out int reference))
            {
                host.Sandbox.PushFunction(lua, caller => Call(host, caller, name));
                host.Sandbox.Meter.RetainedBytes += StandInBytes + name.Length * sizeof(char);
                reference = lua.Keep();
                _references.Add(name, reference);
            }

            lua.PushReference(reference);
        }
    }
}
