using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro export</c>: builds a game for players.</summary>
internal static class ExportCommand
{
    public static Command Create()
    {
        var project = PathInputs.Required("PROJECT", "The project's folder.");
        var runtime = new Option<string>("--runtime")
        {
            Description = $"The players' platform: {string.Join(", ", GameExport.Runtimes)}.",
            HelpName = "RID",
            DefaultValueFactory = _ => GameExport.ThisRuntime,
        };
        runtime.AcceptOnlyFromAmong(GameExport.Runtimes);
        var output = PathInputs.Output("FOLDER", "A new or empty folder for the game.");
        var command = new Command("export", "Builds a game that runs without .NET installed.")
        {
            project,
            runtime,
            output,
        };
        command.SetAction(parsed =>
        {
            var export = new GameExport(parsed.GetRequiredValue(project), Console.Error);
            export.Run(parsed.GetRequiredValue(runtime), parsed.GetRequiredValue(output));
        });
        return command;
    }
}
