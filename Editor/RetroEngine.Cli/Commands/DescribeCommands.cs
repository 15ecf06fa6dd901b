using System.CommandLine;
using System.Text;
using RetroEngine.Lua;
using RetroEngine.Tools;

namespace RetroEngine.Cli;

/// <summary><c>retro schema</c>, <c>reference</c> and <c>annotations</c>: write out what the components are.</summary>
internal static class DescribeCommands
{
    public static Command Schema() => Create(
        "schema",
        "Writes the JSON Schema of scene files, for completion in text editors.",
        app => SceneSchema.Write(app.Components));

    public static Command Reference() => Create(
        "reference",
        "Writes the component reference in Markdown.",
        ComponentReference.Write);

    public static Command Annotations() => Create(
        "annotations",
        "Writes the Lua API and the components for the Lua language server.",
        LuaAnnotations.Write);

    private static Command Create(string name, string description, Func<App, string> write)
    {
        var project = PathInputs.Optional("PROJECT", "A project whose own components are wanted too.");
        var output = PathInputs.Flag<string?>("--out", "FILE", "Write this file, in place of standard output.");
        var command = new Command(name, description) { project, output };
        command.SetAction(parsed =>
        {
            using var app = ProjectApp.Open(parsed.GetValue(project));
            if (parsed.GetValue(output) is { } file)
            {
                OutputFile.Prepare(file);
                OutputFile.Write(file, () => Encoding.UTF8.GetBytes(write(app)));
            }
            else
            {
                Console.Out.Write(write(app));
            }
        });
        return command;
    }
}
