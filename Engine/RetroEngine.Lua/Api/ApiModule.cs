namespace RetroEngine.Lua;

/// <summary>
/// A table of functions in the API. A signature is written as <c>name(first: type, second?: type): result</c>.
/// </summary>
internal sealed class ApiModule(string name, string summary)
{
    private const int UsualCost = 10;

    private readonly List<ApiEntry> _entries = [];

    public string Name { get; } = name;

    public string Summary { get; } = summary;

    public IReadOnlyList<ApiEntry> Entries => _entries;

    /// <summary>
    /// Whether its functions are methods, whose first argument is the object and is left out of signatures.
    /// </summary>
    public bool IsClass => Name is ApiTable.NodeClass or ApiTable.VectorClass;

    /// <summary>What stands before the name of one of its functions.</summary>
    public string Prefix => Name switch
    {
        ApiTable.Globals => "",
        _ when IsClass => $"{Name}:",
        _ => $"{Name}.",
    };

    /// <summary>Adds a function that has results. Its cost is in instructions.</summary>
    public ApiModule Function(string signature, string summary, ApiFunction function, int cost = UsualCost) =>
        Add(new ApiEntry(signature, summary, function, cost));

    /// <summary>Adds a function that has no results.</summary>
    public ApiModule Action(string signature, string summary, Action<ScriptCall> action, int cost = UsualCost)
    {
        return Function(signature, summary, Run, cost);

        int Run(ScriptCall call)
        {
            action(call);
            return 0;
        }
    }

    /// <summary>
    /// Adds a function that does not touch the running game, so that it also works while a tool lists fields.
    /// </summary>
    public ApiModule Pure(string signature, string summary, ApiFunction function, int cost = 0) =>
        Add(new ApiEntry(signature, summary, function, cost) { IsPure = true });

    /// <summary>Declares a function that one of the engine's Lua files defines.</summary>
    public ApiModule InLua(string signature, string summary) => Add(new ApiEntry(signature, summary));

    /// <summary>Refuses mods the function that was added last, as one that changes what is the player's.</summary>
    public ApiModule NotForMods()
    {
        _entries[^1] = _entries[^1] with { Summary = $"{_entries[^1].Summary} Not for mods.", IsGameOnly = true };
        return this;
    }

    private ApiModule Add(ApiEntry entry)
    {
        _entries.Add(entry);
        return this;
    }
}
