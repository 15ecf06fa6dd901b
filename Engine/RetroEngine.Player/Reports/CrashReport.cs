using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Leaves a log of a crash, and the replay that leads to it, in the user's folder.</summary>
internal static class CrashReport
{
    private const int MaxKept = 10;

    public static void Write(App app, Exception error, RecentLog log)
    {
        string folder = Path.Combine(app.Options.UserFolder ?? "", "crashes");
        string time = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        string logFile = Path.Combine(folder, $"crash-{time}-{Environment.ProcessId}.log");
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllLines(logFile, Describe(app, error, log));
            if (app.IsStarted)
            {
                app.Replays.Recording.Save(ReplayOf(logFile));
                log.WriteLine($"the log is {logFile}; to see it happen again, add --replay {ReplayOf(logFile)}");
            }
            else
            {
                log.WriteLine($"the log is {logFile}");
            }

            Prune(folder, newest: logFile);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            log.WriteLine($"cannot write the crash report: {failure.Message}");
        }
    }

    private static string[] Describe(App app, Exception error, RecentLog log) =>
    [
        $"game: {app.Project.Name} {app.Project.Version}",
        $"engine: RetroEngine {Replay.ThisEngine}",
        $"system: {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}",
        $"scene: {app.Tree.ScenePath}",
        $"tick: {app.Time.Ticks}",
        $"mods: {string.Join(", ", app.Mods.Active.Select(mod => $"{mod.Id} {mod.Version}"))}",
        "",
        error.ToString(),
        "",
        "last messages:",
        log.ToString(),
    ];

    private static string ReplayOf(string logFile) => Path.ChangeExtension(logFile, ".replay");

    // Names begin with the time, so they sort by age.
    private static void Prune(string folder, string newest)
    {
        var others = Directory.GetFiles(folder, "crash-*.log").Where(log => log != newest);
        foreach (string old in others.OrderDescending(StringComparer.Ordinal).Skip(MaxKept - 1))
        {
            File.Delete(ReplayOf(old));
            File.Delete(old);
        }
    }
}
