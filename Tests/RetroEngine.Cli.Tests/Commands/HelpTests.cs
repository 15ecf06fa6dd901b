namespace RetroEngine.Cli.Tests;

public sealed class HelpTests
{
    [Fact]
    public void Every_command_has_help_with_an_example_and_is_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/commands.md"));
        Queue<string> commands = new([""]);
        int count = 0;
        for (; commands.TryDequeue(out string? command); count++)
        {
            string[] words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string[] help = Retro.Run(
                AppContext.BaseDirectory, [.. words, "--help"]).Succeeds().Output.ReplaceLineEndings("\n").Split('\n');
            Assert.StartsWith($"  retro{command}", help.SkipWhile(line => line != "Example:").ElementAtOrDefault(1));
            Assert.Contains($"`retro{command}", manual);
            foreach (string line in help.SkipWhile(line => line != "Commands:").Skip(1).TakeWhile(line => line != ""))
            {
                commands.Enqueue($"{command} {line.TrimStart().Split(' ')[0]}");
            }
        }

        Assert.InRange(count, 12, 100);
    }

    [Theory]
    [InlineData("new", "game", "--template", "4d")]
    [InlineData("new", "--csharpe")]
    [InlineData("export", "game", "--runtime", "amiga", "--out", "out")]
    [InlineData("export", "game", "--out", "")]
    public void Bad_usage_exits_with_2_and_writes_nothing(params string[] arguments)
    {
        using var folder = new TempFolder();
        Assert.Equal(2, Retro.Run(folder.Root, arguments).ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
