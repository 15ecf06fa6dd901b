using System.Diagnostics;

namespace RetroEngine.Cli.Tests;

/// <summary>Runs programs as a user would, with <c>retro</c> on the PATH.</summary>
internal static class Retro
{
    /// <summary>Test classes that call the .NET SDK run one at a time.</summary>
    public const string Builds = "Builds";

    public static readonly string Program = Path.Join(AppContext.BaseDirectory, "retro.dll");

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly ConsoleCapture Output = new(Console.Out, Console.SetOut);
    private static readonly ConsoleCapture Errors = new(Console.Error, Console.SetError);

    /// <summary>
    /// Runs <c>retro</c> in this process, which spares the second that a new one takes to compile the engine. Paths
    /// must be full, and a C# game's own output is not caught.
    /// </summary>
    public static Outcome Call(params string[] arguments)
    {
        var output = Output.Begin();
        var errors = Errors.Begin();
        try
        {
            int exitCode = RetroCommand.Run(arguments);
            return new Outcome(exitCode, output.ToString(), errors.ToString());
        }
        finally
        {
            Output.End();
            Errors.End();
        }
    }

    /// <summary>Runs <c>retro</c> as a process of its own, in a folder.</summary>
    public static Outcome Run(string folder, params string[] arguments) =>
        Start(folder, "dotnet", [Program, .. arguments]);

    public static Outcome Start(
        string folder, string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = AppContext.BaseDirectory + Path.PathSeparator + start.Environment["PATH"];
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }
}
