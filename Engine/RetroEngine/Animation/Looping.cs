namespace RetroEngine;

/// <summary>Keeps a time or a distance within a length, the way that a <see cref="LoopMode"/> says.</summary>
internal static class Looping
{
    /// <summary>The length, or twice that for ping-pong.</summary>
    public static float Cycle(this LoopMode mode, float length) => mode == LoopMode.PingPong ? 2 * length : length;

    /// <summary>The place within one cycle.</summary>
    public static float Wrap(this LoopMode mode, float place, float length)
    {
        if (!(length > 0) || !float.IsFinite(place))
        {
            return 0;
        }

        float cycle = mode.Cycle(length);
        return Math.Clamp(mode == LoopMode.Once ? place : place - (cycle * MathF.Floor(place / cycle)), 0, cycle);
    }

    /// <summary>The place along the length that a place in the cycle stands for.</summary>
    public static float Fold(this LoopMode mode, float place, float length)
    {
        float wrapped = mode.Wrap(place, length);
        return wrapped > length ? (2 * length) - wrapped : wrapped;
    }
}
