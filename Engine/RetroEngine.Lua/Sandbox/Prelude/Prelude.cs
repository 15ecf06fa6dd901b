using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>
/// Builds a sandbox's standard library from the Lua files in this folder, and keeps what they export.
/// </summary>
internal sealed class Prelude
{
    // Compiling through string.dump strips the line numbers, so that errors and tracebacks point into scripts only.
    private const string Loader = """
        local dump, load, assert = string.dump, load, assert
        return function(source, name, host)
          assert(load(dump(assert(load(source, name, "t")), true), name, "b"))(host)
        end
        """;

    private static readonly string[] Libraries = ["coroutine", "math", "string", "table", "utf8"];

    private static readonly string[] Files =
        ["base", "coroutines", "metatables", "strings", "tables", "math", "globals"];

    private readonly LuaStack _lua;
    private readonly int _loader;
    private readonly int _host;

    public Prelude(Sandbox sandbox, long seed, Action<string> print)
    {
        _lua = sandbox.Main;
        OpenLibraries();
        Check(_lua.TryCompile(System.Text.Encoding.UTF8.GetBytes(Loader), "loader"));
        Call(0, 1);
        _loader = _lua.Keep();

        _lua.PushTable();
        _lua.Push(seed);
        _lua.Set(-2, "seed");
        LibrarySupport.Define(sandbox, print);
        Tolls.Define(sandbox);
        PortableFunctions.Define(sandbox);
        _host = _lua.Keep();

        foreach (string file in Files)
        {
            Run(file);
        }

        RaiseOnClose = Export("raise_on_close");
        DescribeError = Export("describe_error");
        PrepareGlobals = Export("prepare_globals");
        RunFinalizers = Export("run_finalizers");
        SharedGlobals = Export("shared_globals");
        BuiltInGlobals = Export("built_in_globals");
        Loaders = Export("loaders");
    }

    /// <summary>The metatable of a value that raises its first item as an error when it is closed.</summary>
    public int RaiseOnClose { get; }

    /// <summary>A function from an error object to its text.</summary>
    public int DescribeError { get; }

    /// <summary>A function from the names that a script file assigns, and its globals if any, to its globals.</summary>
    public int PrepareGlobals { get; }

    /// <summary>A function that runs the finalizers that wait for the running script.</summary>
    public int RunFinalizers { get; }

    /// <summary>The globals of modules, which every script file's globals start from.</summary>
    public int SharedGlobals { get; }

    /// <summary>The globals as they were before any script ran.</summary>
    public int BuiltInGlobals { get; }

    /// <summary>The set of the functions that script files have been given as their <c>load</c>.</summary>
    public int Loaders { get; }

    /// <summary>Pushes the table that the engine shares with the prelude, and that scripts never see.</summary>
    public void PushHost() => _lua.PushReference(_host);

    /// <summary>Runs one of the engine's Lua files. No script may have run yet.</summary>
    public void Run(string name)
    {
        using var stream = typeof(Prelude).Assembly.GetManifestResourceStream($"{name}.lua")
            ?? throw new InvalidOperationException($"{name}.lua is not embedded");
        byte[] source = new byte[stream.Length];
        stream.ReadExactly(source);
        _lua.PushReference(_loader);
        _lua.Push(source);
        _lua.Push($"={name}");
        PushHost();
        Call(3, 0);
    }

    /// <summary>Keeps a value that a prelude file has put into the host table.</summary>
    private int Export(string name)
    {
        PushHost();
        _lua.Get(-1, name);
        _lua.Remove(-2);
        return _lua.Keep();
    }

    private void OpenLibraries()
    {
        _lua.PushClosure(LuaNative.Export("luaopen_base"), 0);
        Call(0, 1);
        foreach (string library in Libraries)
        {
            _lua.PushClosure(LuaNative.Export($"luaopen_{library}"), 0);
            Call(0, 1);
            _lua.Set(-2, library);
        }

        _lua.Pop();
    }

    private void Call(int arguments, int results) => Check(lua_pcallk(_lua.State, arguments, results, 0, 0, 0) == 0);

    private void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw new InvalidOperationException($"the Lua prelude failed: {ScriptText.MessageOnTop(_lua)}");
        }
    }
}
