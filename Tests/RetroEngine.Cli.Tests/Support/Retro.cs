using System.Diagnostics;
using System.Text.Json;

namespace RetroEngine.Cli.Tests;

/// <summary>Runs programs as a user would, with <c>retro</c> on the PATH.</summary>
internal static class Retro
{
    /// <summary>Test classes that call the .NET SDK run one at a time.</summary>
    public const string Builds = "Builds";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Outcome Run(string folder, params string[] arguments) =>
        Start(folder, "dotnet", [Path.Join(AppContext.BaseDirectory, "retro.dll"), .. arguments]);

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
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }

    internal sealed record Outcome(int ExitCode, string Output, string Errors)
    {
        public Outcome Succeeds()
        {
            Assert.True(ExitCode == 0, $"exit code {ExitCode}\n{Output}{Errors}");
            return this;
        }

        /// <summary>A value from the line that <c>--stats</c> prints.</summary>
        public string Stat(string name)
        {
            using var stats = JsonDocument.Parse(Succeeds().Output.Trim().Split('\n')[^1]);
            return stats.RootElement.GetProperty(name).ToString();
        }
    }
}
