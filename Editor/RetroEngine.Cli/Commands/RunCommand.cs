using System.CommandLine;
using System.CommandLine.Parsing;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro run</c>: plays a project.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var project = PathInputs.Required("PROJECT", "The project's folder, or a pack of it.");
        var command = new Command("run", "Plays a project, after building its C# if it has some.") { project };
        var flags = new PlayerFlags(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(project);
            if (ProjectApp.FindFolder(path) is not { } folder || GameCode.Find(folder) is not { } csproj)
            {
                return new GameRun(flags.Read(parsed), Console.Out, Console.Error).Play(path);
            }

            Console.Error.WriteLine($"building {Path.GetFileName(csproj)}");
            string program = GameCode.Build(csproj);
            LocalFiles.Follow(folder, program);
            return GameProcess.Play(program, folder, FlagsAsTyped(parsed, project));
        });
        return command;
    }

    /// <summary>A C# game is a program of its own, which reads the same flags again.</summary>
    private static IEnumerable<string> FlagsAsTyped(ParseResult parsed, Argument project)
    {
        var projectToken = parsed.GetResult(project)!.Tokens[0];
        return parsed.Tokens
            .Where(token => token.Type is TokenType.Option or TokenType.Argument)
            .Where(token => !ReferenceEquals(token, projectToken))
            .Select(token => token.Value);
    }
}
