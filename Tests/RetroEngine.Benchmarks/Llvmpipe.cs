using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>Times Mesa on one of the speed traces, as the yardstick of a benchmark in the same run.</summary>
internal static class Llvmpipe
{
    /// <summary>Its median frame in milliseconds, or null where Python or Mesa is missing.</summary>
    public static double? Milliseconds(string trace)
    {
        string script = $"import reference; print(reference.mesa_ms('speed/{trace}.gltrace.gz', 30))";
        var start = new ProcessStartInfo("python3", ["-B", "-c", script])
        {
            WorkingDirectory = Repository.PathOf("Tests/Mesa"),
            RedirectStandardOutput = true,
        };
        try
        {
            using var python = Process.Start(start)!;
            string printed = python.StandardOutput.ReadToEnd();
            return double.TryParse(printed, CultureInfo.InvariantCulture, out double time) ? time : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
