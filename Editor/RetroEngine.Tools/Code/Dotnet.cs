using System.ComponentModel;
using System.Diagnostics;

namespace RetroEngine.Tools;

/// <summary>Runs the .NET SDK's command line.</summary>
internal static class Dotnet
{
    /// <summary>Runs it to its end, and returns its exit code and everything that it printed.</summary>
    public static (int ExitCode, string Output, string Errors) Capture(params string[] arguments)
    {
        using var process = Start(arguments, capture: true);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.Result);
    }

    /// <summary>Runs it on this process's own console, and returns its exit code.</summary>
    public static int Run(params string[] arguments)
    {
        using var process = Start(arguments, capture: false);
        process.WaitForExit();
        return process.ExitCode;
    }

    private static Process Start(string[] arguments, bool capture)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = capture, RedirectStandardError = capture };

        // A build server that outlived the build would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new ContentException("dotnet", "this needs the .NET 10 SDK, and there is no dotnet command on the PATH");
        }
    }
}
