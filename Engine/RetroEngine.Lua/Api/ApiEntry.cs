namespace RetroEngine.Lua;

/// <summary>One function of the API. One that is written in Lua has no <see cref="Function"/>.</summary>
internal sealed record ApiEntry(string Signature, string Summary, ApiFunction? Function = null, int Cost = 0)
{
    public string Name { get; } = Signature[..Signature.IndexOf('(')];

    /// <summary>Whether it leaves the running game alone, so that it works while a tool lists fields too.</summary>
    public bool IsPure { get; init; }

    /// <summary>Whether it is refused to mods.</summary>
    public bool IsGameOnly { get; init; }

    /// <summary>Each as its name, with a question mark if it is optional, and its type.</summary>
    public IEnumerable<(string Name, string Type)> Parameters =>
        Signature[(Name.Length + 1)..Signature.LastIndexOf(')')]
        .Split(", ", StringSplitOptions.RemoveEmptyEntries)
        .Select(parameter => parameter.Split(": ", 2))
        .Select(parts => (parts[0], parts[1]));

    /// <summary>The types of the results; empty if there are none.</summary>
    public string Results => Signature[(Signature.LastIndexOf(')') + 1)..].TrimStart(':', ' ');
}
