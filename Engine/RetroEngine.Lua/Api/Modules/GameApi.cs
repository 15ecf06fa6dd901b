namespace RetroEngine.Lua;

/// <summary>Time, data files and mods.</summary>
internal static class GameApi
{
    public static void Declare(ApiTable api) => api.Module("game", "The running game.")
        .Function(
            "time(): number",
            "The game seconds that have passed, without pauses.",
            call => call.Return(call.App.Time.Seconds))
        .Function(
            "ticks(): integer",
            "How many ticks have begun; there are 60 in a second.",
            call => call.Return(call.App.Time.Ticks))
        .Function("time_scale(): number", "The speed of game time.", call => call.Return((double)call.App.Time.Scale))
        .Action(
            "set_time_scale(scale: number)",
            "Sets the speed of game time, from 0 to 100.",
            call => call.App.Time.Scale = call.Float(1))
        .Pure(
            "screen_size(): Vector",
            "The screen's size in pixels.",
            call => call.Return((Vector2)call.App.Project.Size))
        .Pure(
            "data(file: string): table",
            "A copy of a TOML file, with the patches of mods.",
            call => call.ReturnData(call.App.Assets.Load<DataTable>(call.File(1)).Value),
            cost: 200)
        .Pure(
            "files(folder: string): string[]",
            "The paths of the game's and the mods' files in a folder and below it, in order.",
            call => call.Return(call.App.Files.List(call.Name(1)).Where(ContentCheck.IsContent)),
            cost: 100_000)
        .Function(
            "mod_version(id: string): string?",
            "The version of a mod, or nil unless it is on.",
            call => call.Return(call.App.Mods.Find(call.Name(1)) is { IsActive: true } mod ? mod.Version : null),
            cost: 40)
        .Action("quit()", "Ends the game after this frame.", call => call.App.Quit());
}
