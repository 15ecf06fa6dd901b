using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Arrays that never move, so that queued work can point into them while their owner is alive.</summary>
internal static unsafe class Pinned
{
    /// <summary>Spare elements at the end of an array, which the widest vector may read past the last one.</summary>
    public const int Slack = 16;

    private const int MaxBytes = 512 << 20;

    public static T[] Allocate<T>(int length)
        where T : unmanaged => GC.AllocateArray<T>(length + Slack, pinned: true);

    [MethodImpl(Compile.Inline)]
    public static T* Address<T>(T[] array)
        where T : unmanaged => (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));

    [MethodImpl(Compile.Inline)]
    public static void Reserve<T>(ref T[] array, int length)
        where T : unmanaged
    {
        if (length > array.Length - Slack)
        {
            Grow(ref array, length);
        }
    }

    private static void Grow<T>(ref T[] array, int length)
        where T : unmanaged
    {
        int most = MaxBytes / sizeof(T);
        if (length > most)
        {
            throw new InvalidOperationException($"one draw may hold at most {MaxBytes >> 20} MB of geometry; split it");
        }

        var larger = Allocate<T>(Math.Clamp(array.Length * 2, length, most));
        array.CopyTo(larger, 0);
        array = larger;
    }
}
