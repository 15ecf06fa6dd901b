namespace RetroEngine.Lua;

/// <summary>The shape of a table that functions take or give.</summary>
internal sealed class ApiRecord
{
    private readonly string[] _names;

    /// <summary>Describes a table by its keys, each written as <c>name?: type -- summary</c>.</summary>
    public ApiRecord(string name, params string[] keys)
    {
        Name = name;
        Keys = [.. keys.Select(Parse)];
        _names = [.. Keys.Select(key => key.Name.TrimEnd('?'))];
    }

    public string Name { get; }

    /// <summary>Each by its name, with a question mark if it is optional.</summary>
    public IReadOnlyList<(string Name, string Type, string Summary)> Keys { get; }

    /// <summary>The names of the keys, without question marks.</summary>
    public IReadOnlyList<string> Names => _names;

    public bool Has(string key) => Array.IndexOf(_names, key) >= 0;

    private static (string Name, string Type, string Summary) Parse(string key)
    {
        string[] nameAndRest = key.Split(": ", 2);
        string[] typeAndSummary = nameAndRest[1].Split(" -- ", 2);
        return (nameAndRest[0], typeAndSummary[0], typeAndSummary[1]);
    }
}
