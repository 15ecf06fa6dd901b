using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro setup</c>: writes the files of a project that belong to this machine.</summary>
internal static class SetupCommand
{
    public static Command Create()
    {
        var project = PathInputs.Required("PROJECT", "The project's folder.");
        const string Description =
            "Writes a project's .retro folder: completion for text editors, and the engine for its C#.";
        var command = new Command("setup", Description) { project };
        command.SetAction(parsed =>
        {
            string folder = ProjectApp.FolderOf(parsed.GetRequiredValue(project));
            LocalFiles.Create(folder);
            Console.Error.WriteLine($"wrote {Path.Join(folder, LocalFiles.FolderName)}");
        });
        return command;
    }
}
