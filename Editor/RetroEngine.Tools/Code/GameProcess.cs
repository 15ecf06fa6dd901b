using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RetroEngine.Tools;

/// <summary>Plays a built C# game as a child that shares this process's console, and ends when it is told to.</summary>
internal static class GameProcess
{
    private const int TerminateSignal = 15;

    /// <summary>Returns the game's exit code.</summary>
    public static int Play(string assembly, string projectFolder, IEnumerable<string> flags)
    {
        var start = Dotnet.Command(assembly, flags);
        start.Environment[ContentLocator.ProjectVariable] = projectFolder;
        using var game = Dotnet.Start(start);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => PassOn(signal, game));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => PassOn(signal, game));
        game.WaitForExit();
        return game.ExitCode;
    }

    private static void PassOn(PosixSignalContext signal, Process game)
    {
        signal.Cancel = true;

        // Windows tells every process of the console by itself.
        if (!OperatingSystem.IsWindows() && !game.HasExited)
        {
            _ = Kill(game.Id, TerminateSignal);
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);
}
