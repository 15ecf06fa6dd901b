namespace RetroEngine.Lua;

/// <summary>Actions, keys, the mouse and rebinding.</summary>
internal static class InputApi
{
    public static void Declare(ApiTable api) => api
        .Module(
            "input", "The actions of project.toml, and the devices. A player is 1 to 8; without one, anyone counts.")
        .Function("is_pressed(action: string, player?: integer): boolean", "Whether an action is held.", call =>
            call.Return(call.App.Input.IsPressed(call.Name(1), call.Int(2, 0))))
        .Function("just_pressed(action: string, player?: integer): boolean", "Whether it began in this tick.", call =>
            call.Return(call.App.Input.JustPressed(call.Name(1), call.Int(2, 0))))
        .Function("just_released(action: string, player?: integer): boolean", "Whether it ended in this tick.", call =>
            call.Return(call.App.Input.JustReleased(call.Name(1), call.Int(2, 0))))
        .Function(
            "repeated(action: string, player?: integer): boolean",
            "True when it begins, and repeatedly while held.",
            call => call.Return(call.App.Input.Repeated(call.Name(1), call.Int(2, 0))))
        .Function("strength(action: string, player?: integer): number", "How far it is pushed, from 0 to 1.", call =>
            call.Return((double)call.App.Input.Strength(call.Name(1), call.Int(2, 0))))
        .Function(
            "axis(negative: string, positive: string, player?: integer): number",
            "Two actions as -1 to 1.",
            call => call.Return((double)call.App.Input.Axis(call.Name(1), call.Name(2), call.Int(3, 0))))
        .Function(
            "vector(left: string, right: string, up: string, down: string, player?: integer): Vector",
            "Four actions as a direction with y down, at most 1 long.",
            call =>
                call.Return(
                    call.App.Input.Vector(call.Name(1), call.Name(2), call.Name(3), call.Name(4), call.Int(5, 0))))
        .Action(
            "consume(action: string)",
            "Hides an action's press from what runs later.",
            call => call.App.Input.Consume(call.Name(1)),
            cost: 100)
        .Function(
            "hint(action: string, player?: integer): string",
            "The name of its control on the device in use, such as \"Space\".",
            call => call.Return(call.App.Input.Hint(call.Name(1), call.Int(2, 0))),
            cost: 100)
        .Function(
            "is_key_pressed(key: string): boolean",
            "Whether a key such as \"left_shift\" is held.",
            call => call.Return(call.App.Input.IsKeyPressed(call.Choice<Key>(1))),
            cost: 40)
        .Function(
            "key_just_pressed(key: string): boolean",
            "Whether a key went down in this tick.",
            call => call.Return(call.App.Input.KeyJustPressed(call.Choice<Key>(1))),
            cost: 40)
        .Function(
            "is_mouse_pressed(button?: string): boolean",
            "Whether \"left\", or another mouse button, is held.",
            call => call.Return(call.App.Input.IsMousePressed(call.Choice(1, MouseButton.Left))))
        .Function(
            "mouse_just_pressed(button?: string): boolean",
            "Whether a mouse button went down in this tick.",
            call => call.Return(call.App.Input.MouseJustPressed(call.Choice(1, MouseButton.Left))))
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
            call => call.App.Input.MouseMode = call.Choice<MouseMode>(1))
        .Function(
            "has_pad(player: integer): boolean",
            "Whether a player has a gamepad.",
            call => call.Return(call.App.Input.HasPad(call.Int(1))))
        .Action(
            "listen_for(action: string, player?: integer)",
            "Binds the next control that is pressed to an action.",
            call => call.App.Input.ListenFor(call.Name(1), call.Int(2, 0)),
            cost: 100)
        .Function(
            "is_listening(): boolean",
            "Whether `listen_for` is still waiting.",
            call => call.Return(call.App.Input.IsListening))
        .Action(
            "reset_bindings(action?: string)",
            "Returns an action, or all, to the project's controls.",
            call => call.App.Input.ResetBindings(call.Has(1) ? call.Name(1) : null),
            cost: 10_000);
}
