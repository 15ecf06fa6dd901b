using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro export</c>: builds a game for players.</summary>
internal static class ExportCommand
{
    public static Command Create()
    {
        var project = PathArgument.Create("PROJECT", "The project's folder.");
        var runtime = new Option<string>("--runtime")
        {
            Description = "The players' platform.",
            DefaultValueFactory = _ => GameExport.ThisRuntime,
        };
        runtime.AcceptOnlyFromAmong(GameExport.Runtimes);
        var output = PathArgument.Output("FOLDER", "A new or empty folder for the game.");
        var command =
            new Command("export", "Builds a game that runs without .NET installed.") { project, runtime, output };
        command.SetAction(parsed => new GameExport(parsed.GetRequiredValue(project), Console.Error)
            .Run(parsed.GetRequiredValue(runtime), parsed.GetRequiredValue(output)));
        return command;
    }
}
