using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro pack</c>: puts a game's content or a mod into one file.</summary>
internal static class PackCommand
{
    public static Command Create()
    {
        var folder = PathArgument.Create("FOLDER", "A project's or a mod's folder.");
        var output = PathArgument.Output("FILE", "The pack to write.");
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
            using var source = new FolderSource(folder);
            List<string> links = [];
            source.ListUnder("", links);
            foreach (string link in links.Order(StringComparer.Ordinal))
            {
                const string Cause = "this link leads outside the folder, and is left out; copy the file in";
                messages.WriteLine(new Fault(new SourceLocation(link), Cause, FaultSeverity.Warning));
            }

            messages.WriteLine($"packed {count} files into {output}");
            return ExitCode.Done;
        }
        catch (ContentException refusal)
        {
            messages.WriteLine(refusal.Message);
            return ExitCode.Failed;
        }
    }
}
