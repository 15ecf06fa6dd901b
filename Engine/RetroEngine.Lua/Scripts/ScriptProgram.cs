namespace RetroEngine.Lua;

/// <summary>One script file in its sandbox: the globals that all the nodes which use it share.</summary>
internal sealed class ScriptProgram
{
    private const int NoReference = 0;

    private readonly Sandbox _sandbox;
    private readonly LuaStack _main;
    private readonly int _updateName;
    private int _globals;
    private int _update;
    private int _result;
    private int _version;
    private bool _isNamed;

    public ScriptProgram(ScriptHost host, Asset<ScriptFile> asset)
    {
        Host = host;
        Asset = asset;
        _sandbox = host.Sandbox;
        _main = _sandbox.Main;
        Account = _sandbox.Meter.Open(asset.Value.Name);
        _main.Push("update");
        _updateName = _main.Keep();
    }

    public ScriptHost Host { get; }

    public Asset<ScriptFile> Asset { get; }

    public Account Account { get; }

    /// <summary>Whether the file has changed since it was last run.</summary>
    public bool IsStale => _version != Asset.Version;

    /// <summary>Whether the file has run to its end, and has broken no limit since.</summary>
    public bool IsRunning { get; private set; }

    public bool HasUpdate => _update != NoReference;

    /// <summary>
    /// Runs the file. When it is run again the globals stay, so that a reload keeps the game's state.
    /// </summary>
    public void Load()
    {
        _version = Asset.Version;
        _isNamed = false;
        Account.Overrun = null;
        Account.OvertimeMilliseconds = 0;
        Release(ref _result);

        var file = Asset.Value;
        IsRunning = file.SyntaxError is null && TryPrepareGlobals(file) && TryRun(file);
        FindUpdate();
        GodotCallbacks.FindIn(file.Name, Defines).ForEach(Host.App.Log.Report);
    }

    /// <summary>Stops it, and lets go of everything that its globals hold.</summary>
    public void Unload()
    {
        IsRunning = false;
        if (_globals != NoReference)
        {
            _main.ClearKept(_globals);
        }

        Release(ref _globals);
        Release(ref _result);
        Release(ref _update);
    }

    /// <summary>Names the script as stopped, unless it has been named since it was loaded.</summary>
    /// <param name="failure">What stopped it.</param>
    /// <param name="entryPoint">What the traceback calls the outermost function.</param>
    public void Report(ScriptFailure failure, string entryPoint)
    {
        if (_isNamed || Host.Runtime.IsInspecting)
        {
            return;
        }

        _isNamed = true;
        string script = failure.Location.File == Account.File ? "the script" : Account.File;
        string message = $"{failure.Message}{HintAt(failure)} ({script} is stopped){failure.Traceback(entryPoint)}";
        Host.App.Log.Report(new Fault(failure.Location, message));
    }

    /// <summary>Names the script as stopped, for a cause that lies in none of its lines.</summary>
    public void Report(string cause) => Report(ScriptFailure.Of(Account.File, cause, []), "");

    /// <summary>Looks update up once for all nodes, since a script may replace it as it runs.</summary>
    public void FindUpdate()
    {
        Release(ref _update);
        _main.PushReference(_updateName);
        _update = TryGetFunction(_main) ? _main.Keep() : NoReference;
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
            isOwn = lua.Get(-2) == LuaType.Function && !IsBuiltIn(lua, name);
            lua.Insert(name);
        }

        lua.SetTop(isOwn ? name : name - 1);
        return isOwn;
    }

    /// <summary>Pushes the table of fields that the script declares, if it has one.</summary>
    public bool TryPushFields(LuaStack lua)
    {
        if (_globals == NoReference)
        {
            return false;
        }

        lua.PushReference(_globals);
        bool hasFields = lua.Get(-1, "fields") == LuaType.Table;
        lua.Remove(-2);
        if (!hasFields)
        {
            lua.Pop();
        }

        return hasFields;
    }

    /// <summary>Pushes what the file returned, if it returned something.</summary>
    public bool TryPushResult(LuaStack lua)
    {
        if (_result != NoReference)
        {
            lua.PushReference(_result);
        }

        return _result != NoReference;
    }

    private bool Defines(string function)
    {
        int top = _main.Top;
        bool isDefined = TryPushFunction(_main, function);
        _main.SetTop(top);
        return isDefined;
    }

    private string HintAt(ScriptFailure failure)
    {
        string? hidden = Asset.Value.OwnGlobals
            .FirstOrDefault(name => failure.Message.Contains($"(global '{name}')", StringComparison.Ordinal));
        return hidden is null ? "" : $"; the file assigns to '{hidden}', which hides the engine's, so rename its own";
    }

    // The function is on top of the stack. Each file has a load of its own, which other sandboxes must never reach.
    private bool IsBuiltIn(LuaStack lua, int name)
    {
        lua.PushReference(_sandbox.Prelude.BuiltInGlobals);
        lua.PushCopy(name);
        lua.Get(-2);
        bool isShared = lua.AreSame(-1, -3);
        lua.Pop(2);
        if (isShared || !lua.ToBytes(name).SequenceEqual("load"u8))
        {
            return isShared;
        }

        lua.PushReference(_sandbox.Prelude.Loaders);
        lua.PushCopy(-2);
        bool isLoader = lua.Get(-2) != LuaType.Nil;
        lua.Pop(2);
        return isLoader;
    }

    private bool TryPrepareGlobals(ScriptFile file)
    {
        var thread = _sandbox.Borrow();
        thread.Stack.PushReference(_sandbox.Prelude.PrepareGlobals);
        thread.Stack.PushList(file.OwnGlobals);
        if (_globals != NoReference)
        {
            thread.Stack.PushReference(_globals);
        }

        if (!Host.Runner.RunToEnd(this, thread, thread.Stack.Top - 1))
        {
            return false;
        }

        Release(ref _globals);
        _globals = thread.Stack.Keep();
        _sandbox.Recycle(thread);
        return true;
    }

    private bool TryRun(ScriptFile file)
    {
        var thread = _sandbox.Borrow();
        if (!thread.Stack.TryCompile(file.Source, file.Name))
        {
            Report(ScriptText.MessageOnTop(thread.Stack));
            _sandbox.Recycle(thread);
            return false;
        }

        thread.Stack.PushReference(_globals);
        thread.Stack.SetGlobalsOf(-2);
        if (!Host.Runner.RunToEnd(this, thread, 0))
        {
            return false;
        }

        thread.Stack.SetTop(1);
        _result = thread.Stack.IsNil(1) ? NoReference : thread.Stack.Keep();
        _sandbox.Recycle(thread);
        return true;
    }

    private void Release(ref int reference)
    {
        if (reference != NoReference)
        {
            _main.Release(reference);
            reference = NoReference;
        }
    }
}
