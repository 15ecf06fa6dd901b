namespace RetroEngine.Lua;

/// <summary>Data files, the list of files, and mods.</summary>
internal static class ContentApi
{
    /// <summary>What it costs to go through the list of all files.</summary>
    public const int ListCost = 100_000;

    public static void Declare(ApiTable api)
    {
        api.Module("assets", "What is loaded from the game's files.")
            .Pure(
                "load(file: string): table",
                "A copy of a TOML file, with the patches of mods.",
                call => call.ReturnData(call.App.Assets.Load<DataTable>(call.File(1)).Value),
                cost: 200);

        api.Module("files", "The game's files, with those of its mods over them.")
            .Pure(
                "list(folder: string): string[]",
                "The paths of the files in a folder and below it, in order.",
                call => call.Return(call.App.Files.List(call.Name(1)).Where(ContentCheck.IsContent)),
                ListCost);

        api.Module("mods", "The mods that are on.")
            .Function(
                "version_of(id: string): string?",
                "The version of a mod, or nil unless it is on.",
                call => call.Return(call.App.Mods.Find(call.Name(1)) is { IsActive: true } mod ? mod.Version : null),
                cost: 40);
    }
}
