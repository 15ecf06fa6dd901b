namespace RetroEngine.Lua;

/// <summary>Actions, keys, the mouse and rebinding.</summary>
internal static class InputApi
{
    // A key's name is looked for among a hundred.
    private const int KeyCost = 40;

    public static void Declare(ApiTable api)
    {
        var input = api.Module(
            "input", "The actions of project.toml, and the devices. A player is 1 to 8; without one, anyone counts.");
        DeclareActions(input);
        DeclareKeyboard(input);
        DeclareMouse(input);
        DeclareBindings(input);
    }

    private static void DeclareActions(ApiModule input) => input
        .Function(
            "is_pressed(action: string, player?: integer): boolean",
            "Whether an action is held.",
            call => call.Return(call.App.Input.IsPressed(call.Name(1), call.Int(2, 0))))
        .Function(
            "just_pressed(action: string, player?: integer): boolean",
            "Whether it began in this tick.",
            call => call.Return(call.App.Input.JustPressed(call.Name(1), call.Int(2, 0))))
        .Function(
            "just_released(action: string, player?: integer): boolean",
            "Whether it ended in this tick.",
            call => call.Return(call.App.Input.JustReleased(call.Name(1), call.Int(2, 0))))
        .Function(
            "repeated(action: string, player?: integer): boolean",
            "True when it begins, and repeatedly while held.",
            call => call.Return(call.App.Input.Repeated(call.Name(1), call.Int(2, 0))))
        .Function(
            "strength(action: string, player?: integer): number",
            "How far it is pushed, from 0 to 1.",
            call => call.Return((double)call.App.Input.Strength(call.Name(1), call.Int(2, 0))))
        .Function(
            "axis(negative: string, positive: string, player?: integer): number",
            "Two actions as -1 to 1.",
            call => call.Return((double)call.App.Input.Axis(call.Name(1), call.Name(2), call.Int(3, 0))))
        .Function(
            "vector(left: string, right: string, up: string, down: string, player?: integer): Vector",
            "Four actions as a direction with y down, at most 1 long.",
            Direction)
        .Action(
            "consume(action: string)",
            "Hides an action's press from what runs later.",
            call => call.App.Input.Consume(call.Name(1)),
            cost: 100);

    private static void DeclareKeyboard(ApiModule input) => input
        .Function(
            "is_key_pressed(key: string): boolean",
            "Whether a key such as \"left_shift\" is held.",
            call => call.Return(call.App.Input.IsKeyPressed(call.Choice<Key>(1))),
            KeyCost)
        .Function(
            "key_just_pressed(key: string): boolean",
            "Whether a key went down in this tick.",
            call => call.Return(call.App.Input.KeyJustPressed(call.Choice<Key>(1))),
            KeyCost)
        .Function(
            "key_just_released(key: string): boolean",
            "Whether a key came up in this tick.",
            call => call.Return(call.App.Input.KeyJustReleased(call.Choice<Key>(1))),
            KeyCost)
        .Function(
            "text(): string",
            "The characters typed in this tick; the window sends them only while text is wanted.",
            TypedText)
        .Function(
            "wants_text(): boolean",
            "Whether keys type, as they do while a text field has the focus.",
            call => call.Return(call.App.Input.WantsText))
        .Action(
            "set_wants_text(wants: boolean)",
            "Makes keys type; those that do then drive no action.",
            call => call.App.Input.WantsText = call.Bool(1));

    private static void DeclareMouse(ApiModule input) => input
        .Function(
            "is_mouse_pressed(button?: string): boolean",
            "Whether \"left\", or another mouse button, is held.",
            call => call.Return(call.App.Input.IsMousePressed(call.Choice(1, MouseButton.Left))))
        .Function(
            "mouse_just_pressed(button?: string): boolean",
            "Whether a mouse button went down in this tick.",
            call => call.Return(call.App.Input.MouseJustPressed(call.Choice(1, MouseButton.Left))))
        .Function(
            "mouse_just_released(button?: string): boolean",
            "Whether a mouse button came up in this tick.",
            call => call.Return(call.App.Input.MouseJustReleased(call.Choice(1, MouseButton.Left))))
        .Function(
            "mouse_position(): Vector",
            "Where the mouse is, in screen pixels.",
            call => call.Return(call.App.Input.MousePosition))
        .Function(
            "mouse_motion(): Vector",
            "How far the mouse moved in this tick.",
            call => call.Return(call.App.Input.MouseMotion))
        .Function(
            "wheel(): Vector",
            "The notches that the wheel turned in this tick.",
            call => call.Return(call.App.Input.Wheel))
        .Action(
            "set_mouse_mode(mode: \"visible\"|\"hidden\"|\"captured\")",
            "Shows, hides or captures the pointer.",
            call => call.App.Input.MouseMode = call.Choice<MouseMode>(1));

    private static void DeclareBindings(ApiModule input) => input
        .Function(
            "has_pad(player: integer): boolean",
            "Whether a player has a gamepad.",
            call => call.Return(call.App.Input.HasPad(call.Int(1))))
        .Function(
            "last_device(): \"keyboard\"|\"mouse\"|\"pad\"",
            "The kind of device on which something was last pressed.",
            call => call.ReturnChoice(call.App.Input.LastDevice))
        .Function(
            "hint(action: string, player?: integer): string",
            "The name of an action's control on the device in use, such as \"Space\".",
            call => call.Return(call.App.Input.Hint(call.Name(1), call.Int(2, 0))),
            cost: 100)
        .Action(
            "listen_for(action: string, player?: integer)",
            "Binds the next control that is pressed to an action.",
            call => call.App.Input.ListenFor(call.Name(1), call.Int(2, 0)),
            cost: 100)
        .NotForMods()
        .Function(
            "is_listening(): boolean",
            "Whether `listen_for` is still waiting.",
            call => call.Return(call.App.Input.IsListening))
        .Action(
            "reset_bindings(action?: string)",
            "Returns an action, or all, to the project's controls.",
            call => call.App.Input.ResetBindings(call.Has(1) ? call.Name(1) : null),
            cost: 10_000)
        .NotForMods();

    private static int Direction(ScriptCall call) =>
        call.Return(call.App.Input.Vector(call.Name(1), call.Name(2), call.Name(3), call.Name(4), call.Int(5, 0)));

    private static int TypedText(ScriptCall call)
    {
        call.Lua.Push(call.App.Input.Text);
        return 1;
    }
}
