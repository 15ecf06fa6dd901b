using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>
/// Maps memory that starts at a multiple of 4 GB, so that the low 32 bits of its addresses never vary.
/// </summary>
internal static partial class AddressSpace
{
    private const long FourGigabytes = 1L << 32;

    // The smallest address space of a 64-bit system has 39 bits, or 128 places; larger ones offer more.
    private const int FirstPlace = 16;
    private const int MaxPlaces = 16_384;

    public static nint Map(nuint size)
    {
        for (long place = FirstPlace; place < MaxPlaces; place++)
        {
            nint wanted = (nint)(place * FourGigabytes);
            nint mapped = MapNear(wanted, size);
            if (mapped == wanted)
            {
                return mapped;
            }

            if (mapped > 0)
            {
                Unmap(mapped, size);
            }
        }

        throw new InsufficientMemoryException("there is no address space for scripts; they need a 64-bit process");
    }

    public static void Unmap(nint start, nuint size)
    {
        const int Release = 0x8000;
        _ = OperatingSystem.IsWindows() ? VirtualFree(start, 0, Release) : munmap(start, size);
    }

    private static nint MapNear(nint address, nuint size)
    {
        const int CommitAndReserve = 0x3000;
        const int PageReadWrite = 4;
        const int ProtectReadWrite = 3;
        const int PrivateAnonymousOnLinux = 0x22;
        const int PrivateAnonymousOnMac = 0x1002;
        int privateAnonymous = OperatingSystem.IsLinux() ? PrivateAnonymousOnLinux : PrivateAnonymousOnMac;
        return OperatingSystem.IsWindows()
            ? VirtualAlloc(address, size, CommitAndReserve, PageReadWrite)
            : mmap(address, size, ProtectReadWrite, privateAnonymous, -1, 0);
    }

    [LibraryImport("libc")]
    private static partial nint mmap(nint address, nuint size, int protection, int flags, int file, nint offset);

    [LibraryImport("libc")]
    private static partial int munmap(nint address, nuint size);

    [LibraryImport("kernel32")]
    private static partial nint VirtualAlloc(nint address, nuint size, int type, int protection);

    [LibraryImport("kernel32")]
    private static partial int VirtualFree(nint address, nuint size, int type);
}
