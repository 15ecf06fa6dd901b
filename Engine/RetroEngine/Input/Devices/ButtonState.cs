namespace RetroEngine;

/// <summary>A button's level and its edges in this tick, so that a tap between two ticks is not lost.</summary>
internal struct ButtonState
{
    public bool Held { get; private set; }

    public bool JustPressed { get; private set; }

    public bool JustReleased { get; private set; }

    public readonly bool IsDown => Held || JustPressed;

    public void BeginTick()
    {
        JustPressed = false;
        JustReleased = false;
    }

    public void Set(bool held)
    {
        JustPressed |= held && !Held;
        JustReleased |= Held && !held;
        Held = held;
    }
}
