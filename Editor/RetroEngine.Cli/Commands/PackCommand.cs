using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro pack</c>: puts a game's content or a mod into one file.</summary>
internal static class PackCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER") { Description = "A project's or a mod's folder." };
        var output = new Option<string>("--out")
        {
            Description = "The pack to write.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("pack", "Packs a game's content or a mod into one file.") { folder, output };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(output), Console.Error));
        return command;
    }

    public static int Run(string folder, string output, TextWriter messages)
    {
        try
        {
            int count = PackWriter.PackFolder(folder, output);
            messages.WriteLine($"packed {count} files into {output}");
            return 0;
        }
        catch (ContentException refusal)
        {
            messages.WriteLine(refusal.Message);
            return 1;
        }
    }
}
