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

    /// <summary>Adds a function that has results. Its cost is in instructions.</summary>
    public ApiModule Function(string signature, string summary, ApiFunction function, int cost = UsualCost) =>
        Add(new ApiEntry(signature, summary, function, cost, IsPure: false));

    /// <summary>Adds a function that has no results.</summary>
    public ApiModule Action(string signature, string summary, Action<ScriptCall> action, int cost = UsualCost) =>
        Function(signature, summary, call =>
        {
            action(call);
            return 0;
        }, cost);

    /// <summary>
    /// Adds a function that does not touch the running game, so that it also works while a tool lists fields.
    /// </summary>
    public ApiModule Pure(string signature, string summary, ApiFunction function, int cost = 0) =>
        Add(new ApiEntry(signature, summary, function, cost, IsPure: true));

    /// <summary>Declares a function that one of the engine's Lua files defines.</summary>
    public ApiModule InLua(string signature, string summary) =>
        Add(new ApiEntry(signature, summary, null, 0, IsPure: false));

    private ApiModule Add(ApiEntry entry)
    {
        _entries.Add(entry);
        return this;
    }
}

/// <summary>One function of the API.</summary>
internal sealed record ApiEntry(string Signature, string Summary, ApiFunction? Function, int Cost, bool IsPure)
{
    public string Name { get; } = Signature[..Signature.IndexOf('(')];

    /// <summary>Each as its name, with a question mark if it is optional, and its type.</summary>
    public IEnumerable<(string Name, string Type)> Parameters =>
        Signature[(Name.Length + 1)..Signature.LastIndexOf(')')]
        .Split(", ", StringSplitOptions.RemoveEmptyEntries)
        .Select(parameter => parameter.Split(": ", 2))
        .Select(parts => (parts[0], parts[1]));

    /// <summary>The types of the results; empty if there are none.</summary>
    public string Results => Signature[(Signature.LastIndexOf(')') + 1)..].TrimStart(':', ' ');
}
