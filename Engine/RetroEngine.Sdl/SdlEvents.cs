using System.Text;
using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Empties SDL's queue into the game's input.</summary>
internal sealed unsafe class SdlEvents(SdlWindow window, Input input)
{
    private const int LongestPaste = 4096;

    private bool _keysLabelled;

    /// <summary>Passes on what happened since the last call; false when the player closed the window.</summary>
    public bool Pump()
    {
        if (!_keysLabelled)
        {
            LabelKeys();
        }

        var open = true;
        SDL_Event sdl;
        while (SDL_PollEvent(&sdl))
        {
            open &= sdl.Type != SDL_EventType.SDL_EVENT_QUIT;
            if (sdl.Type == SDL_EventType.SDL_EVENT_TEXT_INPUT)
            {
                Type(sdl.text.GetText() ?? "");
            }
            else if (sdl.Type == SDL_EventType.SDL_EVENT_KEY_DOWN && input.WantsText && IsPaste(sdl.key))
            {
                string pasted = SDL_GetClipboardText() ?? "";
                Type(pasted[..Math.Min(pasted.Length, LongestPaste)]);
            }
            else if (sdl.Type == SDL_EventType.SDL_EVENT_KEYMAP_CHANGED)
            {
                _keysLabelled = false;
            }
            else if ((Translate(sdl) ?? SdlGamepads.Translate(sdl)) is { } inputEvent)
            {
                input.Send(inputEvent);
            }
        }

        return open;
    }

    private InputEvent? Translate(in SDL_Event sdl) => sdl.Type switch
    {
        SDL_EventType.SDL_EVENT_KEY_DOWN => InputEvent.KeyDown((Key)sdl.key.scancode, sdl.key.repeat),
        SDL_EventType.SDL_EVENT_KEY_UP => InputEvent.KeyUp((Key)sdl.key.scancode),
        SDL_EventType.SDL_EVENT_MOUSE_MOTION => MoveMouse(sdl.motion),
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN when IsKnown(sdl.button) =>
            InputEvent.MouseDown((MouseButton)(sdl.button.button - 1)),
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP when IsKnown(sdl.button) =>
            InputEvent.MouseUp((MouseButton)(sdl.button.button - 1)),
        SDL_EventType.SDL_EVENT_MOUSE_WHEEL => InputEvent.Wheel(new Vector2(sdl.wheel.x, sdl.wheel.y)),
        SDL_EventType.SDL_EVENT_WINDOW_FOCUS_GAINED => InputEvent.Focus(true),
        SDL_EventType.SDL_EVENT_WINDOW_FOCUS_LOST => InputEvent.Focus(false),
        SDL_EventType.SDL_EVENT_WINDOW_ENTER_FULLSCREEN or SDL_EventType.SDL_EVENT_WINDOW_LEAVE_FULLSCREEN =>
            window.UnaskedFullscreen(),
        _ => null,
    };

    private static bool IsPaste(in SDL_KeyboardEvent press) => press.key == SDL_Keycode.SDLK_V
        && (press.mod & (SDL_Keymod.SDL_KMOD_CTRL | SDL_Keymod.SDL_KMOD_GUI)) != 0
        && (press.mod & SDL_Keymod.SDL_KMOD_ALT) == 0;

    private static bool IsKnown(in SDL_MouseButtonEvent click) => click.button - 1 <= (int)MouseButton.Forward;

    private InputEvent MoveMouse(in SDL_MouseMotionEvent move)
    {
        // Mouse-look must feel the same in any size of window.
        var motion = new Vector2(move.xrel, move.yrel);
        return InputEvent.MouseMove(
            window.PointToScreen(new Vector2(move.x, move.y)),
            window.IsCaptured ? motion : window.MotionToScreen(motion));
    }

    private void Type(string text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            input.Send(InputEvent.Text(character));
        }
    }

    // Bindings go by position, so on a French keyboard the hint for key:w must say Z.
    private void LabelKeys()
    {
        _keysLabelled = true;
        for (var key = Key.A; key <= Key.Slash; key++)
        {
            var code = (int)SDL_GetKeyFromScancode((SDL_Scancode)key, SDL_Keymod.SDL_KMOD_NONE, true);
            if (code > ' ' && Rune.IsValid(code))
            {
                var label = Rune.ToUpperInvariant(new Rune(code)).ToString();
                if (label != input.Hint(Binding.Of(key)))
                {
                    input.Send(InputEvent.KeyLabel(key, label));
                }
            }
        }
    }
}
