namespace RetroEngine;

/// <summary>The list of mods as a replay holds it, so that a run through the mods screen plays back anywhere.</summary>
internal static class ModListing
{
    public static DataList Write(IEnumerable<Mod> mods) => [.. mods.Select(mod => new DataTable
    {
        ["id"] = mod.Id,
        ["name"] = mod.Name,
        ["version"] = mod.Version,
        ["description"] = mod.Description,
        ["author"] = mod.Author,
        ["problem"] = mod.Problem ?? "",
        ["enabled"] = mod.IsEnabled,
        ["given"] = mod.IsGiven,
    })];

    /// <summary>The mods as they were listed then. Those that are loaded now stand for themselves.</summary>
    public static List<Mod> Read(DataList listing, IReadOnlyList<Mod> loaded) =>
        [.. listing.OfType<DataTable>().Select(entry => Read(entry, loaded)).Union(loaded)];

    private static Mod Read(DataTable entry, IReadOnlyList<Mod> loaded)
    {
        var mod = loaded.FirstOrDefault(other => Mods.IsSameId(other.Id, Text("id"))) ?? new Mod("", Text("id"))
        {
            Name = Text("name"),
            Version = Text("version"),
            Description = Text("description"),
            Author = Text("author"),
            Problem = Text("problem") is { Length: > 0 } problem ? problem : null,
        };
        mod.IsEnabled = Flag("enabled");
        mod.IsGiven = Flag("given");
        return mod;

        string Text(string key) => (entry.Find(key) as DataText)?.Value ?? "";

        bool Flag(string key) => entry.Find(key) is DataBool { Value: true };
    }
}
