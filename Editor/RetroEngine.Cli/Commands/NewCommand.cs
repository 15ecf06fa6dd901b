using System.CommandLine;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro new</c>: starts a project from a template.</summary>
internal static class NewCommand
{
    public static Command Create()
    {
        var folder = PathInputs.Required("FOLDER", "A new or empty folder. The game is named after it.");
        var template = new Option<string>("--template")
        {
            Description = "A platform game in 2D, or an island in 3D.",
            DefaultValueFactory = _ => ProjectTemplates.Kinds[0],
        };
        template.AcceptOnlyFromAmong(ProjectTemplates.Kinds);
        var csharp = new Option<bool>("--csharp")
        {
            Description = "Write the game in C# in place of Lua.",
            Arity = ArgumentArity.Zero,
        };
        var command = new Command("new", "Starts a small playable game.") { folder, template, csharp };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            ProjectTemplates.Create(path, parsed.GetRequiredValue(template), parsed.GetValue(csharp));
            Console.Error.WriteLine($"made {path}; play it with: retro run {ForShell(path)}");
        });
        return command;
    }

    private static string ForShell(string path)
    {
        bool isPlain = path.All(letter => char.IsLetterOrDigit(letter) || "-_./".Contains(letter));
        return isPlain ? path : $"\"{path}\"";
    }
}
