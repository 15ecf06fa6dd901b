namespace RetroEngine;

/// <summary>One live particle.</summary>
internal struct Particle
{
    public Vector3 Position;
    public Vector3 Velocity;

    /// <summary>The part of its life that has passed, from 0 to 1.</summary>
    public float Age;

    public float AgeASecond;

    public readonly float Width(Vector2 startAndEnd) => startAndEnd.X + ((startAndEnd.Y - startAndEnd.X) * Age);

    public readonly Color Tint(ReadOnlySpan<Color> ramp)
    {
        float place = Age * (ramp.Length - 1);
        return ramp.IsEmpty
            ? Color.White
            : Color.Lerp(ramp[(int)place], ramp[Math.Min((int)place + 1, ramp.Length - 1)], place - (int)place);
    }
}
