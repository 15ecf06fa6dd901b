using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <summary>A list for each frame's records, written in place and kept between frames.</summary>
internal sealed class FrameList<T>
{
    // Room for a HUD and some text from the first use, so that a list seldom grows in the middle of a game.
    private const int FirstCapacity = 512;

    private T[] _items = [];

    public int Count { get; private set; }

    public Span<T> Span => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Add()
    {
        if (Count == _items.Length)
        {
            Grow(Count + 1);
        }

        return ref _items[Count++];
    }

    /// <summary>Lengthens the list, and returns the new items, which hold leftovers.</summary>
    public Span<T> Add(int count)
    {
        if (Count + count > _items.Length)
        {
            Grow(Count + count);
        }

        Count += count;
        return _items.AsSpan(Count - count, count);
    }

    public void Clear() => Count = 0;

    private void Grow(int needed) => Array.Resize(ref _items, Math.Max(needed + (needed / 2), FirstCapacity));
}
