using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Any comparison of a with b, both under 2^24, as one branch-free test: a - b + Bias &lt; Limit.</summary>
internal readonly struct RangeTest
{
    public readonly int Bias;
    public readonly int Limit;

    [MethodImpl(Compile.Inline)]
    public RangeTest(Comparison comparison)
    {
        const int Far = 1 << 25;
        var (first, count) = comparison switch
        {
            Comparison.Less => (-Far, Far),
            Comparison.Equal => (0, 1),
            Comparison.LessOrEqual => (-Far, Far + 1),
            Comparison.Greater => (1, Far),
            Comparison.NotEqual => (1, -1),
            Comparison.GreaterOrEqual => (0, Far),
            Comparison.Always => (-Far, 2 * Far),
            _ => (0, 0),
        };

        // Moving the first passing difference to the lowest integer leaves only an upper limit to test.
        Bias = int.MinValue - first;
        Limit = int.MinValue + count;
    }
}
