using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro check</c>: reports every fault in a project's content.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var project = PathArgument.Create("PROJECT", "The project's folder, or a pack of it.");
        var mods = new Option<string[]>("--mod")
        {
            Description = "A mod's folder or zip to check with it. Repeatable.",
            HelpName = "PATH",
        };
        var command =
            new Command("check", "Reports every fault in a project's content, without running it.") { project, mods };
        command.SetAction(parsed =>
        {
            using var app = ProjectApp.Open(parsed.GetRequiredValue(project));
            app.Mods.Load(parsed.GetValue(mods) ?? [], installed: false);
            var faults = app.GetService<ContentCheck>().Run();
            faults.ForEach(Console.Error.WriteLine);
            return faults.Exists(fault => fault.Severity == FaultSeverity.Error) ? ExitCode.Failed : ExitCode.Done;
        });
        return command;
    }
}
