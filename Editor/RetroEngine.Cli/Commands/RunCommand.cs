using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro run</c>: plays a project.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var project = new Argument<string>("PROJECT") { Description = "The project's folder, or a pack of it." };
        project.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', '-', ..] flag }])
            {
                result.AddError($"unknown flag '{flag}'");
            }
        });
        var command = new Command("run", "Plays a project.") { project };
        var flags = new PlayerFlags(command);
        command.SetAction(parsed =>
            new GameRun(flags.Read(parsed), Console.Out, Console.Error).Play(parsed.GetRequiredValue(project)));
        return command;
    }
}
