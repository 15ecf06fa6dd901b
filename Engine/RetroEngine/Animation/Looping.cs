namespace RetroEngine;

/// <summary>Keeps a time or a distance within a length, the way that a <see cref="LoopMode"/> says.</summary>
internal static class Looping
{
    /// <summary>The place within one cycle: the length, or twice that for ping-pong.</summary>
    public static float Wrap(this LoopMode mode, float place, float length)
    {
        float cycle = mode == LoopMode.PingPong ? 2 * length : length;
        return !(length > 0) || !float.IsFinite(place) ? 0
            : mode == LoopMode.Once ? Math.Clamp(place, 0, length)
            : Math.Clamp(place - (cycle * MathF.Floor(place / cycle)), 0, cycle);
    }

    /// <summary>The place along the length that a place in the cycle stands for.</summary>
    public static float Fold(this LoopMode mode, float place, float length) =>
        mode.Wrap(place, length) is var wrapped && wrapped > length ? (2 * length) - wrapped : wrapped;
}
