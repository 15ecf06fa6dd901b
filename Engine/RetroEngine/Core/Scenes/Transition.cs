namespace RetroEngine;

/// <summary>The ways in which one scene gives way to the next.</summary>
public enum TransitionKind
{
    /// <summary>At once.</summary>
    Cut,

    /// <summary>The old scene fades to a colour, and the new one fades in.</summary>
    Fade,

    /// <summary>The new scene shows through the last picture of the old one, pixel by pixel.</summary>
    Dissolve,
}

/// <summary>How a change of scene looks. The default is a cut.</summary>
/// <param name="Kind">The effect.</param>
/// <param name="Seconds">How long it takes, in real time, from 0 to 60.</param>
/// <param name="Color">What a fade passes through; its opacity is not used, so the default is black.</param>
public readonly record struct Transition(TransitionKind Kind, float Seconds = 0.6f, Color Color = default);
