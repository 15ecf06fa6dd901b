using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Lets Ctrl+C end a run in good order, with its replay and settings written; a second one kills it.</summary>
internal sealed class StopSignal : IDisposable
{
    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;
    private volatile bool _isRaised;

    public StopSignal()
    {
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Raise);
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Raise);
    }

    public bool IsRaised => _isRaised;

    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
    }

    private void Raise(PosixSignalContext signal)
    {
        signal.Cancel = !_isRaised;
        _isRaised = true;
    }
}
