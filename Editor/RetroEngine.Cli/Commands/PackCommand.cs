using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro pack</c>: puts a game's content or a mod into one file.</summary>
internal static class PackCommand
{
    public static Command Create()
    {
        var folder = PathInputs.Required("FOLDER", "A project's or a mod's folder.");
        var output = PathInputs.Output("FILE", "The pack to write.");
        var command = new Command("pack", "Packs a game's content or a mod into one file.") { folder, output };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(output)));
        return command;
    }

    private static void Run(string folder, string output)
    {
        int count = PackWriter.PackFolder(folder, output);
        using var source = new FolderSource(folder);
        foreach (string link in source.LinksOutside())
        {
            const string Cause = "this link leads outside the folder, and is left out; copy the file in";
            Console.Error.WriteLine(new Fault(new SourceLocation(link), Cause, FaultSeverity.Warning));
        }

        Console.Error.WriteLine($"packed {count} {(count == 1 ? "file" : "files")} into {output}");
    }
}
