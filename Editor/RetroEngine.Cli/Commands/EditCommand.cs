using System.CommandLine;
using RetroEngine.Editor;

namespace RetroEngine.Cli;

/// <summary><c>retro edit</c>: opens the editor. No other command loads its libraries.</summary>
internal static class EditCommand
{
    public static Command Create()
    {
        var project = PathInputs.Optional("PROJECT", "The project's folder. Without one, the editor asks.");
        var mod = PathInputs.Flag<string?>("--mod", "FOLDER", "Leave the game as it is; save changes as a mod here.");
        var command = new Command("edit", "Opens the editor.") { project, mod };
        command.Validators.Add(parsed =>
        {
            if (parsed.GetResult(mod) is not null && parsed.GetResult(project) is not { Tokens.Count: > 0 })
            {
                parsed.AddError("--mod needs the PROJECT that the mod changes");
            }
        });
        command.SetAction(parsed => EditorLauncher.Run(parsed.GetValue(project), parsed.GetValue(mod), Console.Error));
        return command;
    }
}
