namespace RetroEngine.Assets;

/// <summary>A set of names that finds one by its exact spelling or, failing that, in any letter case.</summary>
internal sealed class NameIndex(IEnumerable<string> names)
{
    private readonly ILookup<string, string> _spellings =
        names.ToLookup(name => name, StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<string> Find(string name) => _spellings[name].Contains(name) ? [name] : [.. _spellings[name]];

    public IEnumerable<string> Spellings(string name) => _spellings[name];
}
