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
    private readonly List<ApiRecord> _records = [];

    public IReadOnlyList<ApiModule> Modules => _modules;

    /// <summary>The shapes of the tables that functions take and give.</summary>
    public IReadOnlyList<ApiRecord> Records => _records;

    /// <summary>Finds or adds a global table, or one of the three special modules that the constants name.</summary>
    public ApiModule Module(string name, string summary = "")
    {
        var module = _modules.Find(module => module.Name == name);
        if (module is null)
        {
            module = new ApiModule(name, summary);
            _modules.Add(module);
        }

        return module;
    }

    public void Add(params ReadOnlySpan<ApiRecord> records) => _records.AddRange(records);
}
