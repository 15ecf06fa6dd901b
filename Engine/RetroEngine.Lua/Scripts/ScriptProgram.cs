namespace RetroEngine.Lua;

/// <summary>One script file in its sandbox: the globals that all the nodes which use it share.</summary>
internal sealed class ScriptProgram
{
    private readonly LuaStack _main;
    private readonly int _updateName;
    private int _globals;
    private int _update;

    public ScriptProgram(ScriptHost host, Asset<ScriptFile> asset)
    {
        (Host, Asset, _main) = (host, asset, host.Sandbox.Main);
        Account = host.Sandbox.Meter.Open(asset.Value.Name);
        _main.Push("update");
        _updateName = _main.Keep();
    }

    public ScriptHost Host { get; }

    public Asset<ScriptFile> Asset { get; }

    public Account Account { get; }

    /// <summary>The version of the asset that was last run.</summary>
    public int Version { get; private set; }

    /// <summary>Whether the file has run to its end, and has broken no limit since.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>Whether a failure has been reported since the file was loaded.</summary>
    public bool IsNamed { get; set; }

    public bool HasUpdate => _update != 0;

    /// <summary>
    /// Runs the file. When it is run again the globals stay, so that a reload keeps the game's state.
    /// </summary>
    public void Load()
    {
        (Version, IsNamed, Account.Overrun, Account.OvertimeMilliseconds) = (Asset.Version, false, null, 0);
        IsRunning = Asset.Value.SyntaxError is null && (_globals != 0 || MakeGlobals()) && RunFile();
        FindUpdate();
    }

    /// <summary>Stops it, and lets go of everything that its globals hold.</summary>
    public void Unload()
    {
        IsRunning = false;
        if (_globals != 0)
        {
            _main.PushReference(_globals);
            _main.Clear(-1);
            _main.Pop();
            _main.Release(_globals);
            _globals = 0;
        }

        FindUpdate();
    }

    /// <summary>Looks update up once for all nodes, since a script may replace it as it runs.</summary>
    public void FindUpdate()
    {
        if (_update != 0)
        {
            _main.Release(_update);
        }

        _main.PushReference(_updateName);
        _update = TryGetFunction(_main) ? _main.Keep() : 0;
    }

    public void PushUpdate(LuaStack lua) => lua.PushReference(_update);

    /// <summary>Pushes the function of a name if the script defines one.</summary>
    public bool TryPushFunction(LuaStack lua, string name)
    {
        lua.Push(name);
        return TryGetFunction(lua);
    }

    /// <summary>
    /// Replaces the name on top of the stack with the script's own function of that name, or pops it.
    /// </summary>
    public bool TryGetFunction(LuaStack lua)
    {
        int name = lua.Top;
        bool isOwn = false;
        if (IsRunning)
        {
            lua.PushReference(_globals);
            lua.PushCopy(name);
            if (lua.Get(-2) == LuaType.Function && !lua.ToBytes(name).SequenceEqual("load"u8))
            {
                lua.PushReference(Host.Sandbox.Prelude.SharedGlobals);
                lua.PushCopy(name);
                lua.Get(-2);
                isOwn = !lua.AreSame(-1, -3);
                lua.Pop(2);
                lua.Insert(name);
            }
        }

        lua.SetTop(isOwn ? name : name - 1);
        return isOwn;
    }

    /// <summary>Pushes the table of fields that the script declares, if it has one.</summary>
    public bool TryPushFields(LuaStack lua)
    {
        if (_globals == 0)
        {
            return false;
        }

        lua.PushReference(_globals);
        bool hasFields = lua.Get(-1, "fields") == LuaType.Table;
        lua.Remove(-2);
        lua.Pop(hasFields ? 0 : 1);
        return hasFields;
    }

    private bool MakeGlobals()
    {
        var thread = Host.Sandbox.Borrow();
        thread.Stack.PushReference(Host.Sandbox.Prelude.NewGlobals);
        if (!Host.Runner.RunToEnd(this, thread, 0))
        {
            return false;
        }

        _globals = thread.Stack.Keep();
        Host.Sandbox.Recycle(thread);
        return true;
    }

    private bool RunFile()
    {
        var thread = Host.Sandbox.Borrow();
        thread.Stack.TryCompile(Asset.Value.Source, Asset.Value.Name);
        thread.Stack.PushReference(_globals);
        thread.Stack.SetGlobalsOf(-2);
        bool hasFinished = Host.Runner.RunToEnd(this, thread, 0);
        if (hasFinished)
        {
            Host.Sandbox.Recycle(thread);
        }

        return hasFinished;
    }
}
