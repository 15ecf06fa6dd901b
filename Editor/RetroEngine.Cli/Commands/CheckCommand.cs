using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro check</c>: reports every fault in a project's content.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var project = PathInputs.Required("PROJECT", "The project's folder, or a pack of it.");
        var mods = PathInputs.Flag<string[]>("--mod", "PATH", "Check with this mod. May be repeated.");
        var command = new Command("check", "Reports every fault in a project's content, without running it.")
        {
            project,
            mods,
        };
        command.SetAction(parsed =>
        {
            using var app = ProjectApp.Open(parsed.GetRequiredValue(project));
            ProjectApp.Check(app, parsed.GetValue(mods) ?? [], Console.Error);
        });
        return command;
    }
}
