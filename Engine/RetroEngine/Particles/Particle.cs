namespace RetroEngine;

/// <summary>One live particle.</summary>
internal struct Particle
{
    public Vector3 Position;
    public Vector3 Velocity;

    /// <summary>The part of its life that has passed, from 0 to 1.</summary>
    public float Age;

    public float AgeASecond;

    public readonly Vector3 PositionBefore(float seconds) => Position - (Velocity * seconds);

    public readonly float Width(Vector2 startAndEnd) => startAndEnd.X + ((startAndEnd.Y - startAndEnd.X) * Age);

    public readonly Color Tint(ReadOnlySpan<Color> ramp)
    {
        if (ramp.IsEmpty)
        {
            return Color.White;
        }

        float place = Age * (ramp.Length - 1);
        int before = (int)place;
        return Color.Lerp(ramp[before], ramp[Math.Min(before + 1, ramp.Length - 1)], place - before);
    }
}
