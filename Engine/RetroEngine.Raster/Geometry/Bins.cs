using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>One thread's lists of what touches each band of rows, in the order that it met them.</summary>
internal sealed unsafe class Bins : IDisposable
{
    public const int MinBandShift = 3;
    public const int MaxBandShift = 5;

    private const int MaxBands = Framebuffer.MaxSize >> MinBandShift;

    private Bin* _bins = (Bin*)NativeMemory.AllocZeroed(MaxBands, (nuint)sizeof(Bin));
    private int _bandShift;

    ~Bins() => Free();

    public void Reset(int bands, int bandShift)
    {
        _bandShift = bandShift;
        for (int band = 0; band < bands; band++)
        {
            _bins[band].Count = 0;
        }
    }

    public int CountOf(int band) => _bins[band].Count;

    public BinEntry* EntriesOf(int band) => _bins[band].Entries;

    [MethodImpl(Compile.Inline)]
    public void Add(void* data, ulong code, int firstRow, int lastRow)
    {
        var bin = _bins + (firstRow >> _bandShift);
        var last = _bins + (lastRow >> _bandShift);
        do
        {
            if (bin->Count == bin->Capacity)
            {
                Grow(bin);
            }

            var entry = bin->Entries + bin->Count++;
            entry->Data = (byte*)data;
            entry->Code = code;
        }
        while (++bin <= last);
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    [MethodImpl(Compile.Stage)]
    private static void Grow(Bin* bin)
    {
        int capacity = Math.Max(256, bin->Capacity * 2);
        bin->Entries = (BinEntry*)NativeMemory.Realloc(bin->Entries, (nuint)capacity * (nuint)sizeof(BinEntry));
        bin->Capacity = capacity;
    }

    private void Free()
    {
        for (int band = 0; _bins is not null && band < MaxBands; band++)
        {
            NativeMemory.Free(_bins[band].Entries);
        }

        NativeMemory.Free(_bins);
        _bins = null;
    }

    private struct Bin
    {
        public BinEntry* Entries;
        public int Count;
        public int Capacity;
    }
}
