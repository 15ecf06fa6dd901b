using System.Text;
using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Empties SDL's queue into the game's input.</summary>
internal sealed unsafe class SdlEvents(SdlWindow window, Input input)
{
    private const int MaxPasteLength = 4096;

    private bool _areKeysLabeled;

    /// <summary>Passes on what happened since the last call; false when the player closed the window.</summary>
    public bool Pump()
    {
        if (!_areKeysLabeled)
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
                Type(pasted[..Math.Min(pasted.Length, MaxPasteLength)]);
            }
            else if (sdl.Type == SDL_EventType.SDL_EVENT_KEYMAP_CHANGED)
            {
                _areKeysLabeled = false;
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
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP => Click(sdl.button),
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

    private static InputEvent? Click(in SDL_MouseButtonEvent click)
    {
        // SDL counts the same buttons from 1, and a mouse may have more.
        var button = (MouseButton)(click.button - 1);
        if (button is < MouseButton.Left or > MouseButton.Forward)
        {
            return null;
        }

        return click.down ? InputEvent.MouseDown(button) : InputEvent.MouseUp(button);
    }

    private InputEvent MoveMouse(in SDL_MouseMotionEvent move)
    {
        // Mouse-look must feel the same in any size of window.
        var motion = new Vector2(move.xrel, move.yrel);
        return InputEvent.MouseMove(
            window.Presenter.PointToScreen(new Vector2(move.x, move.y)),
            window.IsCaptured ? motion : window.Presenter.MotionToScreen(motion));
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
        _areKeysLabeled = true;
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
