namespace RetroEngine;

/// <summary>The texts of one file such as fr.lang.toml, by key. Tables give their keys a dotted prefix.</summary>
internal sealed class TranslationTable
{
    public const string Suffix = ".lang.toml";

    public Dictionary<string, string> Texts { get; } = [];

    /// <summary>
    /// The last word of the file's name, so that a mod's castle.fr.lang.toml adds to the game's French.
    /// </summary>
    public static string LanguageOf(string path)
    {
        string name = path[..^Suffix.Length];
        return name[(name.LastIndexOfAny(['/', '.']) + 1)..];
    }

    public static TranslationTable Load(AssetContext context)
    {
        var table = new TranslationTable();
        var faults = new FaultList();
        table.Add(context.Include<DataTable>(context.Path), "", faults);
        faults.ThrowIfFailed();
        return table;
    }

    private void Add(DataTable entries, string prefix, FaultList faults)
    {
        foreach (var (key, value) in entries)
        {
            if (value is DataTable inner)
            {
                Add(inner, $"{prefix}{key}.", faults);
            }
            else if (prefix + key == "format" && value is DataNumber)
            {
                ContentFormat.Check(entries);
            }
            else
            {
                faults.Try(() => Texts[prefix + key] = value.AsText());
            }
        }
    }
}
