namespace RetroEngine.Cli.Tests;

public sealed class HelpTests
{
    [Fact]
    public void Every_command_has_help_with_an_example_and_is_in_the_manual()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/commands.md"));
        var commands = CommandsUnder([]).ToList();
        Assert.InRange(commands.Count, 12, 100);
        Assert.All(commands, words =>
        {
            string command = string.Join(' ', ["retro", .. words]);
            Assert.StartsWith($"  {command}", HelpSection(words, "Example:").FirstOrDefault());
            Assert.Contains($"`{command}", manual);
        });
    }

    [Theory]
    [InlineData("new", "game", "--template", "4d")]
    [InlineData("export", "game", "--runtime", "amiga", "--out", "out")]
    [InlineData("export", "game", "--out", "")]
    [InlineData("new", "--csharpe")]
    public void Bad_usage_exits_with_2_and_writes_nothing(params string[] arguments)
    {
        using var folder = new TempFolder();
        Assert.Equal(2, Retro.Run(folder.Root, arguments).ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("inspect --jsn", "unknown flag '--jsn'")]
    [InlineData("inspect a.png --picture --jsn", "--picture needs a value")]
    [InlineData("schema --output", "unknown flag '--output'")]
    [InlineData("check game --mod", "--mod")]
    [InlineData("edit --mods", "unknown flag '--mods'")]
    [InlineData("edit --mod mine", "--mod needs the PROJECT")]
    [InlineData("trace draw a.gltrace --thread 2 --out x", "unknown flag '--thread'")]
    [InlineData("trace draw a.gltrace --out x --threads -1", "--threads takes a whole number")]
    [InlineData("trace draw a.gltrace", "--out")]
    [InlineData("trace time a.gltrace --frames 0", "--frames takes a whole number")]
    public void Bad_usage_names_its_cause(string line, string cause)
    {
        var run = Retro.Call(line.Split(' '));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Errors);
    }

    private static IEnumerable<string[]> CommandsUnder(string[] words) => HelpSection(words, "Commands:")
        .Select(line => line.TrimStart().Split(' ')[0])
        .SelectMany(name => CommandsUnder([.. words, name]))
        .Prepend(words);

    private static IEnumerable<string> HelpSection(string[] words, string title)
    {
        string help = Retro.Call([.. words, "--help"]).Succeeds().Output.ReplaceLineEndings("\n");
        return help.Split('\n').SkipWhile(line => line != title).Skip(1).TakeWhile(line => line != "");
    }
}
