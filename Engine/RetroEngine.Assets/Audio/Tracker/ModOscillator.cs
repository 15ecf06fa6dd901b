namespace RetroEngine.Assets;

/// <summary>The wave behind a channel's vibrato or tremolo.</summary>
internal sealed class ModOscillator
{
    private int _phase;
    private int _speed;
    private int _depth;

    /// <summary>0 for a sine, 1 for a ramp, else a square; adding 4 keeps the phase across notes.</summary>
    public int Shape { get; set; }

    private static ReadOnlySpan<byte> QuarterSine =>
        [0, 24, 49, 74, 97, 120, 141, 161, 180, 197, 212, 224, 235, 244, 250, 253, 255];

    public void Restart() => _phase = Shape < 4 ? 0 : _phase;

    public void Set(ModNote note) =>
        (_speed, _depth) = (note.High > 0 ? note.High : _speed, note.Low > 0 ? note.Low : _depth);

    public int Next(int divisor)
    {
        int half = _phase % 32;
        int level = (Shape % 4) switch
        {
            0 => QuarterSine[Math.Min(half, 32 - half)],
            1 => _phase < 32 ? half * 8 : 255 - (half * 8),
            _ => 255,
        };
        int value = level * _depth / divisor * (_phase < 32 ? 1 : -1);
        _phase = (_phase + _speed) % 64;
        return value;
    }
}
