namespace RetroEngine.Lua;

/// <summary>The running game, with its clock, screen and window.</summary>
internal static class AppApi
{
    public static void Declare(ApiTable api)
    {
        api.Module("app", "The running game.")
            .Action("quit()", "Ends the game after this frame.", call => call.App.Quit());

        api.Module("time", "The game's clock, which counts ticks and never reads a real one.")
            .Function(
                "seconds(): number",
                "The game seconds that have passed, without pauses.",
                call => call.Return(call.App.Time.Seconds))
            .Function(
                "ticks(): integer",
                "How many ticks have begun; there are 60 in a second.",
                call => call.Return(call.App.Time.Ticks))
            .Function("scale(): number", "The speed of game time.", call => call.Return((double)call.App.Time.Scale))
            .Action(
                "set_scale(scale: number)",
                "Sets the speed of game time, from 0 to 100.",
                call => call.App.Time.Scale = call.Float(1));

        api.Module("screen", "The picture that the game draws.")
            .Pure("size(): Vector", "Its size in pixels.", call => call.Return((Vector2)call.App.Screen.Size));

        DeclareWindow(api);
        DeclareLook(api);
    }

    private static void DeclareWindow(ApiTable api) => api.Module("window", "The window that shows the screen.")
        .Function("title(): string", "The text in its title bar.", call => call.Return(call.App.Window.Title))
        .Action(
            "set_title(title: string)",
            "Sets the text in its title bar.",
            call => call.App.Window.Title = TerminalText.Printable(call.Name(1)),
            cost: 1000)
        .NotForMods()
        .Function(
            "is_fullscreen(): boolean",
            "Whether it covers its display.",
            call => call.Return(call.App.Window.IsFullscreen))
        .Action(
            "set_fullscreen(fullscreen: boolean)",
            "Covers the display, or returns to a window; this is kept as a setting.",
            call => call.App.Window.IsFullscreen = call.Bool(1),
            cost: 200)
        .NotForMods()
        .Function(
            "scaling(): \"whole\"|\"smooth\"",
            "How the screen is enlarged to it.",
            call => call.ReturnChoice(call.App.Window.Scaling))
        .Action(
            "set_scaling(scaling: \"whole\"|\"smooth\")",
            "Enlarges the screen by a whole number, or as far as fits; this is kept as a setting.",
            call => call.App.Window.Scaling = call.Choice<Scaling>(1),
            cost: 200)
        .NotForMods();

    private static void DeclareLook(ApiTable api) => api.Module("look", "The era that the picture imitates.")
        .Function("name(): string", "The name of the look in use.", call => call.Return(call.App.Look.Name))
        .Function(
            "names(): string[]",
            "The built-in looks, and then those of the game and its mods.",
            call => call.Return(call.App.Look.Names),
            ContentApi.ListCost)
        .Action(
            "use(name: string)",
            "Changes to a look, by its name or by the path of its file or of a palette, until the game ends.",
            UseLook,
            2 * ContentApi.ListCost);

    private static void UseLook(ScriptCall call)
    {
        string name = call.Name(1);
        call.App.Look.Use(call.Host.Files.Find(name) ?? name);
    }
}
