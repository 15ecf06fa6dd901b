namespace RetroEngine.Assets;

/// <summary>The wave behind a channel's vibrato or tremolo.</summary>
internal sealed class ModOscillator(int depthDivisor)
{
    private const int HalfCycle = 32;
    private const int Peak = 255;
    private const int Sine = 0;
    private const int Ramp = 1;

    private int _phase;
    private int _speed;
    private int _depth;
    private int _shape;
    private bool _keepsPhase;

    private static ReadOnlySpan<byte> QuarterSine =>
        [0, 24, 49, 74, 97, 120, 141, 161, 180, 197, 212, 224, 235, 244, 250, 253, 255];

    /// <summary>0 is a sine, 1 a ramp, and 2 or 3 a square; adding 4 keeps the phase across notes.</summary>
    public void SetShape(int digit)
    {
        _shape = digit & 3;
        _keepsPhase = (digit & 4) != 0;
    }

    /// <summary>A speed or depth of 0 keeps the one before.</summary>
    public void Set(int speed, int depth)
    {
        _speed = speed > 0 ? speed : _speed;
        _depth = depth > 0 ? depth : _depth;
    }

    public void Restart() => _phase = _keepsPhase ? _phase : 0;

    public int Next()
    {
        bool isFirstHalf = _phase < HalfCycle;
        int along = _phase % HalfCycle;
        int level = _shape switch
        {
            Sine => QuarterSine[Math.Min(along, HalfCycle - along)],
            Ramp => isFirstHalf ? along * 8 : Peak - (along * 8),
            _ => Peak,
        };
        int size = level * _depth / depthDivisor;
        _phase = (_phase + _speed) % (2 * HalfCycle);
        return isFirstHalf ? size : -size;
    }
}
