using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>
/// Keeps a pool's workers off the core of the thread that wakes them. Linux, above all in a virtual machine, may wake a
/// thread on the waker's busy core and leave it there for longer than a frame. Elsewhere this does nothing.
/// </summary>
internal sealed unsafe partial class CoreAvoider
{
    private const int MaskWords = 16;
    private const int NoCore = -1;

    private readonly nint[] _workers;
    private readonly ulong[] _allowed = new ulong[MaskWords];
    private readonly bool _enabled;
    private int _avoided = NoCore;

    public CoreAvoider(int workers)
    {
        _workers = new nint[workers];
        try
        {
            fixed (ulong* allowed = _allowed)
            {
                _enabled = OperatingSystem.IsLinux() && GetAffinity(Self(), MaskWords * sizeof(ulong), allowed) == 0
                    && _allowed.Sum(BitOperations.PopCount) > workers;
            }
        }
        catch (Exception missing) when (missing is DllNotFoundException or EntryPointNotFoundException)
        {
            // An unusual C library: the workers go wherever the system puts them.
        }
    }

    /// <summary>Called by each worker on its own thread, before it first sleeps.</summary>
    public void Enroll(int worker)
    {
        _workers[worker] = _enabled ? Self() : 0;
        _avoided = NoCore;
    }

    public void AvoidThisCore() => Avoid(_enabled ? CurrentCore() : NoCore);

    public void AvoidNone() => Avoid(NoCore);

    [MethodImpl(Compile.Hot)]
    private void Avoid(int core)
    {
        if (core == _avoided)
        {
            return;
        }

        _avoided = core;
        ulong* others = stackalloc ulong[MaskWords];
        _allowed.CopyTo(new Span<ulong>(others, MaskWords));
        if ((uint)core < MaskWords * 64)
        {
            others[core / 64] &= ~(1UL << core);
        }

        foreach (nint worker in _workers)
        {
            if (worker != 0)
            {
                // A refusal costs only speed.
                _ = SetAffinity(worker, MaskWords * sizeof(ulong), others);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "pthread_self")]
    private static partial nint Self();

    [LibraryImport("libc", EntryPoint = "sched_getcpu")]
    private static partial int CurrentCore();

    [LibraryImport("libc", EntryPoint = "pthread_getaffinity_np")]
    private static partial int GetAffinity(nint thread, nuint bytes, ulong* mask);

    [LibraryImport("libc", EntryPoint = "pthread_setaffinity_np")]
    private static partial int SetAffinity(nint thread, nuint bytes, ulong* mask);
}
