namespace RetroEngine.Lua;

/// <summary>
/// Gives each node one table in a sandbox. A key that the table lacks is looked for among the node's components, the
/// functions of its script and the methods of all nodes, in that order.
/// </summary>
internal sealed class NodeHandles
{
    private const int HandleBytes = 160;

    private readonly ScriptHost _host;
    private readonly LuaStack _main;
    private readonly Dictionary<Entity, NodeHandle> _byEntity = [];
    private readonly Dictionary<nint, NodeHandle> _byIdentity = [];
    private readonly NameTable _componentNames = new();
    private readonly int _metatable;

    public NodeHandles(ScriptHost host)
    {
        _host = host;
        _main = host.Sandbox.Main;
        for (int type = 0; type < host.Components.Types.Length; type++)
        {
            _componentNames.Add(_main, host.Components.Types[type].Name, type);
        }

        Methods = _main.KeepNewTable();
        host.Sandbox.PushSealedMetatable("node");
        host.Sandbox.Define("__index", Index);
        host.Sandbox.Define("__newindex", NewIndex);
        host.Sandbox.Define("__tostring", Describe);
        _metatable = _main.Keep();
    }

    /// <summary>The Lua table of the methods that every node has.</summary>
    public int Methods { get; }

    public static Node Alive(Node node) => node.IsAlive ? node : throw Freed();

    /// <summary>Keys with a capital are kept for components, so that a new one never takes a script's field.</summary>
    public static bool IsComponentName(ReadOnlySpan<byte> key) => key is [>= (byte)'A' and <= (byte)'Z', ..];

    public static ScriptException Freed() =>
        new("the node has been freed; check node:is_alive() before using one that was kept");

    public NodeHandle HandleOf(Node node)
    {
        if (!_byEntity.TryGetValue(node.Entity, out var handle))
        {
            _main.PushTable();
            _main.PushReference(_metatable);
            _main.SetMetatable(-2);
            nint identity = _main.Identity(-1);
            handle = new NodeHandle(node, _main.Keep(), identity);
            _byEntity[node.Entity] = handle;
            _byIdentity[identity] = handle;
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
        if (_host.Runner.Current?.Self is { } self && self.Identity == identity && self.Node.IsAlive)
        {
            return self;
        }

        return _byIdentity.TryGetValue(identity, out var handle) && handle.Node.IsAlive ? handle : null;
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
        var retained = HandleOf(node).Retained ??= [];
        _host.Sandbox.Meter.RetainedBytes += bytes - retained.GetValueOrDefault(holder);
        retained[holder] = bytes;

        // This stops the script if it has passed the cap.
        _host.Sandbox.Spend(0);
    }

    /// <summary>Sets a field of a node's script to a value, or to a copy if that is in another sandbox.</summary>
    public void SetField(LuaStack lua, Node node, int key, int value)
    {
        if (_host.Runtime.Instances.On(node) is { } instance && instance.Host != _host)
        {
            ForeignScripts.Set(_host, lua, instance, key, value);
            return;
        }

        lua.PushReference(HandleOf(Alive(node)).Reference);
        lua.PushCopy(key);
        lua.PushCopy(value);
        lua.Set(-3);
        lua.Pop();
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

    private int Describe(LuaStack lua) =>
        lua.Return(Find(lua, 1) is { } handle ? $"node {handle.Node}" : "a freed node");

    private int Index(LuaStack lua)
    {
        var handle = Find(lua, 1);
        if (handle is not null && (TryPushComponent(lua, handle) || TryPushOfScript(lua, handle.Node)))
        {
            return 1;
        }

        // A freed node keeps its methods, so that it can be asked whether it is alive.
        lua.PushReference(Methods);
        lua.PushCopy(2);
        bool isMethod = lua.Get(-2) != LuaType.Nil;
        return isMethod || handle is not null ? 1 : throw Freed();
    }

    private bool TryPushComponent(LuaStack lua, NodeHandle handle)
    {
        if (!_componentNames.TryFind(lua, 2, out int type) || !_host.Components.Types[type].IsOn(handle.Node))
        {
            return false;
        }

        if (handle.LastView.Type != type)
        {
            handle.LastView = ViewOf(lua, handle, type);
        }

        lua.PushReference(handle.LastView.Reference);
        return true;
    }

    private bool TryPushOfScript(LuaStack lua, Node node)
    {
        if (lua.TypeOf(2) != LuaType.String || _host.Runtime.Instances.On(node) is not { } instance)
        {
            return false;
        }

        lua.PushCopy(2);
        return instance.Host == _host
            ? instance.Program.TryGetFunction(lua)
            : ForeignScripts.TryGet(_host, lua, instance);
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
        if (_componentNames.TryFind(lua, 2, out int type))
        {
            _host.Components.Assign(lua, node, _host.Components.Types[type], 3);
        }
        else if (IsComponentName(lua.ToBytes(2)))
        {
            _host.Components.Assign(lua, node, _host.Components.Require(ScriptText.NameAt(lua, 2)), 3);
        }
        else if (lua.IsNil(2) || (lua.TypeOf(2) == LuaType.Number && double.IsNaN(lua.ToNumber(2))))
        {
            throw new ScriptException("a key cannot be nil or NaN");
        }
        else
        {
            SetField(lua, node, 2, 3);
        }

        return 0;
    }
}
