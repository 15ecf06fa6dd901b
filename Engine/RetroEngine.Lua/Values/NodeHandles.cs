namespace RetroEngine.Lua;

/// <summary>
/// Gives each node one table in a sandbox. A key that the table lacks is looked for among the components, the functions
/// of the node's script and the methods of all nodes, in that order.
/// </summary>
internal sealed class NodeHandles
{
    private const int HandleBytes = 160;

    private readonly ScriptHost _host;
    private readonly LuaStack _main;
    private readonly Dictionary<Entity, NodeHandle> _byEntity = [];
    private readonly Dictionary<nint, NodeHandle> _byIdentity = [];
    private readonly Dictionary<nint, int> _componentNames = [];
    private readonly int _metatable;

    public NodeHandles(ScriptHost host)
    {
        (_host, _main) = (host, host.Sandbox.Main);
        foreach (var (number, type) in host.Components.Types.Index())
        {
            _main.Push(type.Name);
            _componentNames[_main.Identity(-1)] = number;
            _main.Keep();
        }

        _main.PushTable();
        Methods = _main.Keep();

        _main.PushTable();
        _main.Push("node");
        _main.Set(-2, "__metatable");
        host.Sandbox.Define("__index", Index);
        host.Sandbox.Define("__newindex", NewIndex);
        host.Sandbox.Define(
            "__tostring", lua => lua.Return(Find(lua, 1) is { } handle ? $"node {handle.Node}" : "a freed node"));
        _metatable = _main.Keep();
    }

    /// <summary>The Lua table of the methods that every node has.</summary>
    public int Methods { get; }

    public static Node Alive(Node node) => node.IsAlive ? node : throw Freed();

    public static ScriptException Freed() =>
        new("the node has been freed; check node:is_alive() before using one that was kept");

    public NodeHandle HandleOf(Node node)
    {
        if (!_byEntity.TryGetValue(node.Entity, out var handle))
        {
            PushNew(_main);
            nint identity = _main.Identity(-1);
            _byEntity[node.Entity] = _byIdentity[identity] = handle = new NodeHandle(node, _main.Keep(), identity);
            _host.Sandbox.Meter.RetainedBytes += HandleBytes;
        }

        return handle;
    }

    /// <summary>Pushes a node's table, or nil for no node or a freed one.</summary>
    public void Push(LuaStack lua, Node? node)
    {
        if (node is { IsAlive: true } alive)
        {
            lua.PushReference(HandleOf(alive).Reference);
        }
        else
        {
            lua.PushNil();
        }
    }

    /// <summary>The handle at an index, if the value there stands for a node that exists.</summary>
    public NodeHandle? Find(LuaStack lua, int index)
    {
        // Most often it is self, which is at hand without a lookup.
        nint identity = lua.Identity(index);
        var handle = _host.Runner.Current?.Self is { } self && self.Identity == identity && self.Node.IsAlive
            ? self
            : _byIdentity.GetValueOrDefault(identity);
        return handle is { Node.IsAlive: true } ? handle : null;
    }

    /// <summary>Whether the value at an index stands for a node, freed or not.</summary>
    public bool IsNode(LuaStack lua, int index)
    {
        if (lua.TypeOf(index) != LuaType.Table || !lua.TryPushMetatable(index))
        {
            return false;
        }

        lua.PushReference(_metatable);
        bool isNode = lua.AreSame(-1, -2);
        lua.Pop(2);
        return isNode;
    }

    public long Retained(Node node, object holder) => HandleOf(node).Retained?.GetValueOrDefault(holder) ?? 0;

    /// <summary>
    /// Counts what a script has stored in a node against the memory cap, in place of what the holder had.
    /// </summary>
    public void Retain(Node node, object holder, long bytes)
    {
        _host.Sandbox.Meter.RetainedBytes += bytes - Retained(node, holder);
        (HandleOf(node).Retained ??= [])[holder] = bytes;
        _host.Sandbox.Spend(0);
    }

    /// <summary>Empties a node's table.</summary>
    public void ClearFields(NodeHandle handle)
    {
        _main.PushReference(handle.Reference);
        _main.Clear(-1);
        _main.Pop();
    }

    /// <summary>Stops counting what was stored in a node that is about to be freed.</summary>
    public void ForgetRetained(Node node)
    {
        if (_byEntity.TryGetValue(node.Entity, out var handle))
        {
            _host.Sandbox.Meter.RetainedBytes -= handle.Retained?.Values.Sum() ?? 0;
            handle.Retained = null;
        }
    }

    public void Forget(Node node)
    {
        ForgetRetained(node);
        if (_byEntity.Remove(node.Entity, out var handle))
        {
            _byIdentity.Remove(handle.Identity);
            _main.Release(handle.Reference);
            foreach (var view in handle.Views)
            {
                _main.Release(view.Reference);
            }

            _host.Sandbox.Meter.RetainedBytes -= HandleBytes;
        }
    }

    private void PushNew(LuaStack lua)
    {
        lua.PushTable();
        lua.PushReference(_metatable);
        lua.SetMetatable(-2);
    }

    private int Index(LuaStack lua)
    {
        var handle = Find(lua, 1);
        if (_componentNames.TryGetValue(lua.Identity(2), out int type))
        {
            return PushComponent(lua, handle ?? throw Freed(), type);
        }

        if (handle is not null && lua.TypeOf(2) == LuaType.String
            && _host.Runtime.InstanceOn(handle.Node) is { } instance)
        {
            lua.PushCopy(2);
            if (instance.Host == _host
                ? instance.Program.TryGetFunction(lua)
                : ForeignScripts.TryGet(_host, lua, instance))
            {
                return 1;
            }
        }

        lua.PushReference(Methods);
        lua.PushCopy(2);
        return lua.Get(-2) != LuaType.Nil || handle is not null ? 1 : throw Freed();
    }

    private int PushComponent(LuaStack lua, NodeHandle handle, int type)
    {
        if (!_host.Components.Types[type].IsOn(handle.Node))
        {
            return lua.ReturnNil();
        }

        if (handle.LastView.Type != type)
        {
            handle.LastView = ViewOf(lua, handle, type);
        }

        lua.PushReference(handle.LastView.Reference);
        return 1;
    }

    private (int Type, int Reference) ViewOf(LuaStack lua, NodeHandle handle, int type)
    {
        foreach (var view in handle.Views)
        {
            if (view.Type == type)
            {
                return view;
            }
        }

        _host.Components.PushNew(lua, handle.Node, type);
        handle.Views = [.. handle.Views, (type, lua.Keep())];
        return handle.Views[^1];
    }

    private int NewIndex(LuaStack lua)
    {
        var node = (Find(lua, 1) ?? throw Freed()).Node;
        if (_componentNames.TryGetValue(lua.Identity(2), out int type))
        {
            _host.Components.Assign(lua, node, _host.Components.Types[type], 3);
        }
        else if (lua.IsNil(2) || (lua.TypeOf(2) == LuaType.Number && double.IsNaN(lua.ToNumber(2))))
        {
            throw new ScriptException("a key cannot be nil or NaN");
        }
        else if (_host.Runtime.InstanceOn(node) is { } instance && instance.Host != _host)
        {
            ForeignScripts.Set(_host, lua, instance, 2, 3);
        }
        else
        {
            lua.SetTop(3);
            lua.Set(1);
        }

        return 0;
    }
}
