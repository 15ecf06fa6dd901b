using System.CommandLine;
using RetroEngine.Editor;

namespace RetroEngine.Cli;

/// <summary><c>retro edit</c>: opens the editor. No other command loads its libraries.</summary>
internal static class EditCommand
{
    public static Command Create()
    {
        var project = new Argument<string?>("PROJECT")
        {
            Description = "The project's folder. Without one, the editor offers to open or start a project.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var mod = new Option<string?>("--mod")
        {
            Description = "Leave the game as it is, and save changes as a mod in this folder.",
            HelpName = "FOLDER",
        };
        var command = new Command("edit", "Opens the editor.") { project, mod };
        command.Validators.Add(parsed =>
        {
            if (parsed.GetValue(project) is ['-', '-', ..] flag)
            {
                parsed.AddError($"unknown flag '{flag}'");
            }
            else if (parsed.GetValue(mod) is not null && parsed.GetValue(project) is null)
            {
                parsed.AddError("--mod needs the PROJECT that the mod changes.");
            }
        });
        command.SetAction(parsed => EditorLauncher.Run(parsed.GetValue(project), parsed.GetValue(mod), Console.Error));
        return command;
    }
}
