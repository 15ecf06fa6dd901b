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
            .Pure("size(): Vector", "Its size in pixels.", call => call.Return((Vector2)call.App.Project.Size));

        api.Module("window", "The window that shows the screen.")
            .Function(
                "is_fullscreen(): boolean",
                "Whether it covers its display.",
                call => call.Return(call.App.Window.IsFullscreen))
            .Action(
                "set_fullscreen(fullscreen: boolean)",
                "Covers the display, or returns to a window.",
                call => call.App.Window.IsFullscreen = call.Bool(1),
                cost: 200);
    }
}
