using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Turns a mix down while it would clip, and leaves any other mix untouched.</summary>
internal sealed class Limiter
{
    private const float RecoveryPerFrame = 2f / Mixer.Rate;

    private float _gain = 1;

    public void Apply(Span<float> samples)
    {
        foreach (ref var frame in MemoryMarshal.Cast<float, Vector2>(samples))
        {
            var peak = Math.Max(Math.Abs(frame.X), Math.Abs(frame.Y));
            if (!float.IsFinite(peak))
            {
                frame = Vector2.Zero;
                continue;
            }

            _gain = Math.Min(_gain + RecoveryPerFrame, 1 / Math.Max(peak, 1));
            frame *= _gain;
        }
    }
}
