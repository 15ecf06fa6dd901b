namespace RetroEngine;

/// <summary>
/// Bounds the work of one frame where content multiplies: cameras by samples by mirrors by planes by casters.
/// </summary>
internal sealed class FrameBudget(App app)
{
    /// <summary>Reflections and further lens samples, beyond the one pass of each camera.</summary>
    public const int MaxPasses = 512;

    /// <summary>Each is one light on one plane in one pass.</summary>
    public const int MaxShadows = 4096;

    public const int MaxCasters = 100_000;

    private int _passesLeft;
    private int _shadowsLeft;
    private int _castersLeft;

    public void Reset()
    {
        _passesLeft = MaxPasses;
        _shadowsLeft = MaxShadows;
        _castersLeft = MaxCasters;
    }

    /// <summary>Grants as many of the passes that are wanted as are left.</summary>
    public int TakePasses(int wanted)
    {
        int granted = Math.Min(wanted, _passesLeft);
        _passesLeft -= granted;
        if (granted < wanted)
        {
            app.WarnOfLimit("a frame draws 512 reflections and lens samples; use fewer mirrors, samples or cameras");
        }

        return granted;
    }

    public bool TryTakeShadow()
    {
        if (_shadowsLeft <= 0 || _castersLeft <= 0)
        {
            app.WarnOfLimit("a frame draws 4096 planes' shadows, of 100,000 meshes; use fewer, larger shadow planes");
            return false;
        }

        _shadowsLeft--;
        return true;
    }

    public void SpendCasters(int count) => _castersLeft -= count;
}
