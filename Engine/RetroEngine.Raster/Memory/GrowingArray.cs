using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// An array that moves only when it grows. With an arena it lies there, so that a frame which is busier than any before
/// it costs the garbage collector nothing; without one it is pinned, and goes when its owner does.
/// </summary>
internal unsafe struct GrowingArray<T>(Arena? arena)
    where T : unmanaged
{
    private const int MaxBytes = 512 << 20;

    private T[]? _pinned;
    private int _capacity;

    /// <summary>The first element. <see cref="Pinned.Slack"/> more than were reserved may be read.</summary>
    public T* Start { get; private set; }

    public readonly ref T this[int index]
    {
        [MethodImpl(Compile.Inline)]
        get => ref new Span<T>(Start, _capacity)[index];
    }

    [MethodImpl(Compile.Inline)]
    public readonly Span<T> Slice(int first, int length) => new Span<T>(Start, _capacity).Slice(first, length);

    /// <summary>Makes room for a number of elements; new ones are zero.</summary>
    [MethodImpl(Compile.Inline)]
    public void Reserve(int length)
    {
        if (length > _capacity)
        {
            Grow(length);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int length)
    {
        int maxLength = MaxBytes / sizeof(T);
        if (length > maxLength)
        {
            throw new InvalidOperationException($"one draw may hold at most {MaxBytes >> 20} MB of geometry; split it");
        }

        int capacity = Math.Clamp(_capacity * 2 + Pinned.Slack, length, maxLength);
        var old = this;
        if (arena is null)
        {
            _pinned = Pinned.Allocate<T>(capacity);
            Start = Pinned.Address(_pinned);
        }
        else
        {
            Start = arena.AllocateAligned<T>(capacity + Pinned.Slack);
        }

        _capacity = capacity;
        old.Slice(0, old._capacity).CopyTo(Slice(0, capacity));
        GC.KeepAlive(old._pinned);
    }
}
