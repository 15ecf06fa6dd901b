using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Sdl;

/// <summary>Without a sound card ALSA prints a page of its own errors, which would bury the game's one line.</summary>
internal static unsafe class AlsaMessages
{
    public static void Silence()
    {
        if (OperatingSystem.IsLinux()
            && NativeLibrary.TryLoad("libasound.so.2", out var alsa)
            && NativeLibrary.TryGetExport(alsa, "snd_lib_error_set_handler", out var export))
        {
            var setHandler = (delegate* unmanaged[Cdecl]<delegate* unmanaged[Cdecl]<void>, int>)export;
            setHandler(&Ignore);
        }
    }

    // The caller clears a C function's arguments away, so this one need not declare them.
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Ignore()
    {
    }
}
