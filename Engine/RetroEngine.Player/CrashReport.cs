using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Leaves a log of a crash, and the replay that leads to it, in the user's folder.</summary>
internal static class CrashReport
{
    private const int MostKept = 10;

    public static void Write(App app, Exception error, RecentLog log)
    {
        var time = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var stem = Path.Combine(app.Options.UserFolder ?? "", "crashes", $"crash-{time}-{Environment.ProcessId}");
        var replay = app.Replays.Recording;
        string[] lines =
        [
            $"game: {app.Project.Name} {app.Project.Version}",
            $"engine: RetroEngine {Replay.ThisEngine}",
            $"system: {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}",
            $"scene: {app.Tree.ScenePath}",
            $"tick: {replay.Ticks}",
            $"mods: {string.Join(", ", replay.Mods.Active.Select(mod => $"{mod.Id} {mod.Version}"))}",
            "",
            error.ToString(),
            "",
            "last messages:",
            log.ToString(),
        ];
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(stem) ?? stem);
            File.WriteAllLines(stem + ".log", lines);
            replay.Save(stem + ".replay");
            log.WriteLine($"the log is {stem}.log; to see it happen again, add --replay {stem}.replay");
            Prune(Path.GetDirectoryName(stem) ?? stem, stem + ".log");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            log.WriteLine($"cannot write the crash report: {failure.Message}");
        }
    }

    // Names begin with the time, so they sort by age.
    private static void Prune(string folder, string newest)
    {
        var others = Directory.GetFiles(folder, "crash-*.log").Where(log => log != newest);
        foreach (string old in others.OrderDescending(StringComparer.Ordinal).Skip(MostKept - 1))
        {
            File.Delete(Path.ChangeExtension(old, ".replay"));
            File.Delete(old);
        }
    }
}
