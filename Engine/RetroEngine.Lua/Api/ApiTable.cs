namespace RetroEngine.Lua;

/// <summary>
/// The one list of what scripts can call, from which the bindings, the annotations and the reference are made.
/// </summary>
internal sealed class ApiTable
{
    public const string Globals = "";
    public const string NodeClass = "Node";
    public const string VectorClass = "Vector";

    private readonly List<ApiModule> _modules = [];

    public IReadOnlyList<ApiModule> Modules => _modules;

    /// <summary>The shapes of the tables that functions take and give.</summary>
    public List<ApiRecord> Records { get; } = [];

    /// <summary>Finds or adds a global table, or one of the three special modules that the constants name.</summary>
    public ApiModule Module(string name, string summary = "")
    {
        if (_modules.Find(module => module.Name == name) is not { } module)
        {
            _modules.Add(module = new ApiModule(name, summary));
        }

        return module;
    }

    /// <summary>Describes a table by its fields, each written as <c>name?: type -- summary</c>.</summary>
    public void Record(string name, params string[] fields) => Records.Add(new ApiRecord(name, fields));

    /// <summary>Puts every function into a sandbox in which no script has run yet.</summary>
    public void Install(ScriptHost host)
    {
        var (sandbox, lua) = (host.Sandbox, host.Sandbox.Main);
        foreach (var module in _modules)
        {
            PushTableOf(host, module.Name);
            foreach (var entry in module.Entries)
            {
                if (entry.Function is { } function)
                {
                    bool isAllowed = !host.Runtime.IsInspecting || entry.IsPure;
                    sandbox.Define(entry.Name, isAllowed ? Bind(host, entry, function) : Refuse);
                }
            }

            lua.Pop();
        }

        sandbox.Prelude.PushHost();
        LuaSupport.Define(host);
        lua.Pop();
        sandbox.Prelude.Run("engine");
    }

    private static int Refuse(LuaStack lua) => throw new ScriptException("the game is not running");

    private static HostFunction Bind(ScriptHost host, ApiEntry entry, ApiFunction function) => lua =>
    {
        if (entry.Cost > 0)
        {
            host.Sandbox.Spend(entry.Cost);
        }

        return function(new ScriptCall(host, lua, entry.Name));
    };

    private static void PushTableOf(ScriptHost host, string module)
    {
        var lua = host.Sandbox.Main;
        lua.PushReference(module switch
        {
            NodeClass => host.Nodes.Methods,
            VectorClass => host.Vectors.Methods,
            _ => host.Sandbox.Prelude.SharedGlobals,
        });
        if (module is Globals or NodeClass or VectorClass)
        {
            return;
        }

        if (lua.Get(-1, module) == LuaType.Nil)
        {
            lua.Pop();
            lua.PushTable();
            lua.PushCopy(-1);
            lua.Set(-3, module);
        }

        lua.Remove(-2);
    }
}

/// <summary>The shape of a table.</summary>
internal sealed record ApiRecord(string Name, IReadOnlyList<string> Fields);
