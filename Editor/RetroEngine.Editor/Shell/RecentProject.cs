namespace RetroEngine.Editor;

/// <summary>A project that has been opened, and the mod that it was edited as, if any.</summary>
internal sealed record RecentProject(string Root, string? Mod)
{
    private const string Key = "recent";
    private const int MaxCount = 10;

    /// <summary>The folder that its edits are saved in.</summary>
    public string Folder => Mod ?? Root;

    /// <summary>The latest first.</summary>
    public static IEnumerable<RecentProject> ListIn(Preferences preferences) =>
        (preferences.Get(Key) as DataList ?? [])
            .Select(entry => new RecentProject(entry.TextAt("project"), (entry.At("mod") as DataText)?.Value));

    public void AddTo(Preferences preferences)
    {
        var recent = ListIn(preferences).Prepend(this).DistinctBy(project => project.Folder).Take(MaxCount);
        preferences.Set(Key, TomlValues.ListOf(recent.Select(project => project.Spell())));
    }

    private DataTable Spell() => Mod is null
        ? new DataTable { ["project"] = Root }
        : new DataTable { ["project"] = Root, ["mod"] = Mod };
}
