using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Arrays that never move, so that queued work can point into them while their owner is alive.</summary>
internal static unsafe class Pinned
{
    /// <summary>Spare elements at the end of an array, which the widest vector may read past the last one.</summary>
    public const int Slack = 16;

    public static T[] Allocate<T>(int length)
        where T : unmanaged => GC.AllocateArray<T>(length + Slack, pinned: true);

    [MethodImpl(Compile.Inline)]
    public static T* Address<T>(T[] array)
        where T : unmanaged => (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
}
