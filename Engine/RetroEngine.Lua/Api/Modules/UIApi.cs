namespace RetroEngine.Lua;

/// <summary>The focus and translations. Controls themselves are components and signals.</summary>
internal static class UIApi
{
    public static void Declare(ApiTable api)
    {
        DeclareControls(api);
        DeclareTranslations(api);
    }

    private static void DeclareControls(ApiTable api) => api
        .Module(
            "ui",
            "The user interface. Controls are components: set `node.Label.text`, or connect to a Button's `pressed`.")
        .Function("focus(): Node?", "The control that keys and gamepads work.", call => call.Return(call.App.UI.Focus))
        .Action(
            "set_focus(control?: Node)",
            "Moves the focus, or drops it.",
            call => call.App.UI.Focus = call.Has(1) ? call.Node(1) : null,
            cost: 100)
        .Function("is_modal_open(): boolean", "Whether a Modal is open.", call => call.Return(call.App.UI.IsModalOpen))
        .Function(
            "is_mouse_over(): boolean",
            "Whether the mouse is over a control.",
            call => call.Return(call.App.UI.IsMouseOver));

    private static void DeclareTranslations(ApiTable api) => api
        .Module("translations", "The game's texts in each language.")
        .Function(
            "translate(key: string): string",
            "A text in the player's language.",
            call => call.Return(call.App.Translations.Translate(call.Text(1))))
        .Function("language(): string", "The player's language.", call => call.Return(call.App.Translations.Language))
        .Function(
            "languages(): string[]",
            "The languages that the game has.",
            call => call.Return(call.App.Translations.Languages),
            cost: 100)
        .Action(
            "set_language(language: string)",
            "Changes the language; this is kept as a setting.",
            call => call.App.Translations.Language = call.Name(1),
            cost: 1000)
        .NotForMods();
}
