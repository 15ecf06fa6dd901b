using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Opens gamepads as they come, and turns their events into the engine's.</summary>
internal static unsafe class SdlGamepads
{
    // Finer steps than these are noise from the stick, which would only swell replays.
    private const float AxisSteps = 256;
    private const float AxisRange = -short.MinValue;

    public static InputEvent? Translate(in SDL_Event sdl) => sdl.Type switch
    {
        SDL_EventType.SDL_EVENT_GAMEPAD_ADDED => Open(sdl.gdevice.which),
        SDL_EventType.SDL_EVENT_GAMEPAD_REMOVED => Close(sdl.gdevice.which),
        SDL_EventType.SDL_EVENT_GAMEPAD_BUTTON_DOWN =>
            InputEvent.PadDown((PadButton)sdl.gbutton.button, (int)sdl.gbutton.which),
        SDL_EventType.SDL_EVENT_GAMEPAD_BUTTON_UP =>
            InputEvent.PadUp((PadButton)sdl.gbutton.button, (int)sdl.gbutton.which),
        SDL_EventType.SDL_EVENT_GAMEPAD_AXIS_MOTION => InputEvent.PadMove(
            (PadAxis)sdl.gaxis.axis, Level(sdl.gaxis.value), (int)sdl.gaxis.which),
        _ => null,
    };

    private static float Level(short value) => MathF.Round(value / AxisRange * AxisSteps) / AxisSteps;

    private static InputEvent? Open(SDL_JoystickID id)
    {
        var pad = SDL_OpenGamepad(id);
        if (pad is null)
        {
            return null;
        }

        // The id is new each time that a pad is plugged in, so it is known again by its make and serial number.
        var identity = (SDL_GetGamepadVendor(pad) << 16) | SDL_GetGamepadProduct(pad);
        foreach (var character in SDL_GetGamepadSerial(pad) ?? "")
        {
            identity = (identity * 31) + character;
        }

        return InputEvent.PadConnected((int)id, identity);
    }

    private static InputEvent Close(SDL_JoystickID id)
    {
        var pad = SDL_GetGamepadFromID(id);
        if (pad is not null)
        {
            SDL_CloseGamepad(pad);
        }

        return InputEvent.PadDisconnected((int)id);
    }
}
