using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Tools;

/// <summary>Runs the .NET SDK's command line.</summary>
internal static partial class Dotnet
{
    /// <summary>The dotnet that runs this program, which need not be on the PATH.</summary>
    private static string Program
    {
        get
        {
            // The runtime lies in shared/Microsoft.NETCore.App/VERSION.
            string root = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
            string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
            return Directory.Exists(Path.Join(root, "sdk")) ? Path.Join(root, name) : "dotnet";
        }
    }

    /// <summary>Runs a build, without lint, and returns what it printed.</summary>
    /// <param name="csproj">The project, in whose folder the build runs.</param>
    /// <param name="arguments">What follows <c>dotnet</c>.</param>
    /// <param name="properties">MSBuild properties. They go in the environment, where a comma needs no escape.</param>
    /// <param name="watch">Takes each line as it is printed.</param>
    /// <exception cref="ContentException">The build's errors.</exception>
    public static string Build(
        string csproj, string[] arguments, Dictionary<string, string>? properties = null, Action<string>? watch = null)
    {
        var start = new ProcessStartInfo(Program, [.. arguments, "-p:RunAnalyzers=false"])
        {
            WorkingDirectory = Path.GetDirectoryName(csproj),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            CreateNoWindow = true,
        };

        // A build server that outlived the build would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_FORCE_UTF8_ENCODING"] = "1";

        // The build's tools end before profiling themselves could pay off.
        start.Environment["DOTNET_TieredPGO"] = "0";
        foreach (var (name, value) in properties ?? [])
        {
            start.Environment[name] = value;
        }

        using var process = Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = new StringBuilder();
        while (process.StandardOutput.ReadLine() is { } line)
        {
            output.AppendLine(line);
            watch?.Invoke(line.Trim());
        }

        process.WaitForExit();
        return process.ExitCode == 0 ? output.ToString() : throw FaultsIn(csproj, output + errors.Result);
    }

    /// <summary>Describes a run of a built program on this process's own console.</summary>
    public static ProcessStartInfo Command(string assembly, IEnumerable<string> arguments) =>
        new(Program, [assembly, .. arguments]);

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new ContentException(
                "dotnet", "this needs the .NET 10 SDK, and there is no dotnet command on the PATH");
        }
    }

    private static ContentException FaultsIn(string csproj, string printed)
    {
        Fault[] faults = [.. BuildError().Matches(printed).Select(ToFault).Distinct()];
        return faults.Length > 0
            ? new ContentException(faults)
            : new ContentException(csproj, $"the build failed: {printed.Trim()}");

        static Fault ToFault(Match error) => new(
            new SourceLocation(error.Groups["file"].Value.Trim(), Number(error, "line"), Number(error, "column")),
            error.Groups["cause"].Value);

        static int Number(Match error, string name) =>
            error.Groups[name] is { Success: true } digits
                ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture)
                : 0;
    }

    [GeneratedRegex(
        @"^(?<file>.+?)(\((?<line>\d+),(?<column>\d+)[,\d]*\))? ?: error :? ?(?<cause>.+?)( \[[^\]]*proj\])?\r?$",
        RegexOptions.Multiline)]
    private static partial Regex BuildError();
}
