using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Ecs;

/// <summary>Array access without a bounds check, for indices that the storage itself has handed out.</summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
}
