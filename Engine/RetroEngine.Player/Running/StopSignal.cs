using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Lets Ctrl+C end a run in good order, with its replay and settings written; a second one kills it.</summary>
internal sealed class StopSignal : IDisposable
{
    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;
    private volatile bool _isInterrupted;
    private volatile bool _isTerminated;

    public StopSignal()
    {
        // Each kind is counted apart, because one Ctrl+C arrives as both when retro run passes it on.
        _interrupt = PosixSignalRegistration.Create(
            PosixSignal.SIGINT, signal => signal.Cancel = !Interlocked.Exchange(ref _isInterrupted, true));
        _terminate = PosixSignalRegistration.Create(
            PosixSignal.SIGTERM, signal => signal.Cancel = !Interlocked.Exchange(ref _isTerminated, true));
    }

    public bool IsRaised => _isInterrupted || _isTerminated;

    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
    }
}
