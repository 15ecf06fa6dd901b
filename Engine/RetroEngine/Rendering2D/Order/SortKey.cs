namespace RetroEngine;

/// <summary>A run's place in the order of drawing.</summary>
/// <param name="High">Its layer, its z index, and its place in the tree or that of its y-sort.</param>
/// <param name="Low">Within a y-sort, its height and then its place in the tree.</param>
/// <param name="Run">Which run it is.</param>
internal readonly record struct SortKey(ulong High, ulong Low, int Run = 0)
{
    public static ulong Depth(int layer, int zIndex) => (Biased(layer) << 48) | (Biased(zIndex) << 32);

    public bool IsBefore(in SortKey other) => High != other.High ? High < other.High : Low < other.Low;

    public SortKey AtHeight(float y)
    {
        // The bits of a float, changed so that they rise as it does. Adding 0 makes -0 positive.
        int bits = BitConverter.SingleToInt32Bits(y + 0f);
        uint rising = (uint)(bits ^ ((bits >> 31) | int.MinValue));
        return this with { Low = ((ulong)rising << 32) | (uint)Low };
    }

    private static ulong Biased(int value) =>
        (ulong)(Math.Clamp(value, short.MinValue, short.MaxValue) - short.MinValue);
}
