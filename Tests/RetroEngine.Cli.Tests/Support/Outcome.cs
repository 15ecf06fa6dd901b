using System.Text.Json;

namespace RetroEngine.Cli.Tests;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public Outcome Succeeds()
    {
        Assert.True(ExitCode == 0, $"exit code {ExitCode}\n{Output}{Errors}");
        return this;
    }

    /// <summary>A value from the JSON line that ends the output, as that of <c>--stats</c> does.</summary>
    public string Stat(string name)
    {
        using var stats = JsonDocument.Parse(Succeeds().Output.Trim().Split('\n')[^1]);
        return stats.RootElement.GetProperty(name).ToString();
    }
}
