using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Native memory that is handed out in order, never moves, and is reused after a reset.</summary>
internal sealed unsafe class Arena : IDisposable
{
    /// <summary>Bytes past any allocation that a stage may touch, because it works in whole vectors.</summary>
    private const int Overhang = 2048;
    private const int ChunkSize = 1 << 20;
    private const int CacheLine = 64;

    private Chunk* _first;
    private Chunk* _current;
    private byte* _next;
    private byte* _end;

    ~Arena() => Free();

    /// <summary>The size of the chunks that have been entered since the last reset.</summary>
    public long BytesInUse { get; private set; }

    [MethodImpl(Compile.Inline)]
    public T* Allocate<T>(int count = 1)
        where T : unmanaged
    {
        long size = ((long)sizeof(T) * count + 15) & ~15;
        if (size > _end - _next)
        {
            EnterChunk(size);
        }

        var start = (T*)_next;
        _next += size;
        return start;
    }

    /// <summary>Allocates zeroed memory that starts on a cache line.</summary>
    public T* AllocateAligned<T>(int count = 1)
        where T : unmanaged
    {
        int size = checked(sizeof(T) * count);
        nuint unaligned = (nuint)Allocate<byte>(size + CacheLine - 1);
        var start = (T*)((unaligned + CacheLine - 1) & ~(nuint)(CacheLine - 1));
        NativeMemory.Clear(start, (nuint)size);
        return start;
    }

    /// <summary>Takes back the latest allocation.</summary>
    public void Return(void* latest) => _next = (byte*)latest;

    public void Reset()
    {
        _current = null;
        _next = _end = null;
        BytesInUse = 0;
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    [MethodImpl(Compile.Stage)]
    private void EnterChunk(long size)
    {
        ref var link = ref _current is null ? ref _first : ref _current->Next;
        if (link is not null && link->Size < size)
        {
            var small = link;
            link = small->Next;
            NativeMemory.AlignedFree(small);
        }

        if (link is null || link->Size < size)
        {
            size = Math.Max(size, ChunkSize);
            var chunk = (Chunk*)NativeMemory.AlignedAlloc((nuint)(Chunk.Header + size + Overhang), CacheLine);
            *chunk = new Chunk { Next = link, Size = size };
            link = chunk;
        }

        _current = link;
        _next = (byte*)_current + Chunk.Header;
        _end = _next + _current->Size;
        BytesInUse += _current->Size;
    }

    private void Free()
    {
        while (_first is not null)
        {
            var chunk = _first;
            _first = chunk->Next;
            NativeMemory.AlignedFree(chunk);
        }

        Reset();
    }

    private struct Chunk
    {
        public const int Header = CacheLine;

        public Chunk* Next;
        public long Size;
    }
}
