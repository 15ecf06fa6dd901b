using System.Runtime;

namespace RetroEngine;

/// <summary>
/// Has the runtime note the methods that a game compiles up to its first frame, and compile them on a spare core at the
/// next start. Compiling is most of the start of a game that is run from its build folder.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private const string FileName = "startup.jitprofile";

    private readonly string _shared;

    // The runtime writes its file in place, so two games at once would spoil one that they shared.
    private readonly string _own;
    private bool _isRecording;

    public StartupProfile(string programFolder)
    {
        _shared = Path.Combine(programFolder, FileName);
        _own = $"{_shared}.{Environment.ProcessId}";

        // An exported game is compiled already, and its folder is the player's.
        _isRecording = !File.Exists(Path.Combine(programFolder, PackFormat.ExportedName));
        if (_isRecording)
        {
            IgnoreFailure(() => File.Copy(_shared, _own, overwrite: true));
            ProfileOptimization.SetProfileRoot(programFolder);
            ProfileOptimization.StartProfile(Path.GetFileName(_own));
            IgnoreFailure(() => File.Delete(_own));
        }
    }

    /// <summary>Ends the recording, if it still runs, and keeps it for the next start.</summary>
    public void Finish()
    {
        if (_isRecording)
        {
            _isRecording = false;
            ProfileOptimization.StartProfile(null);
            IgnoreFailure(() => File.Move(_own, _shared, overwrite: true));
        }
    }

    public void Dispose() => Finish();

    private static void IgnoreFailure(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is no profile yet, or the folder is read-only; the game then merely starts more slowly.
        }
    }
}
