using System.CommandLine;
using System.Text.Json.Nodes;

namespace RetroEngine.Cli;

/// <summary><c>retro inspect</c>: prints what the importer makes of a file, and draws it.</summary>
internal static class InspectCommand
{
    public static Command Create()
    {
        var file = PathInputs.Required("FILE", "An image, sprite, model, map, sound, font, zip or pack.");
        var json = new Option<bool>("--json") { Description = "Print one JSON object.", Arity = ArgumentArity.Zero };
        var picture = PathInputs.Flag<string?>("--picture", "OUT.png", "Draw the file as a PNG.");
        var command = new Command("inspect", "Prints what the importer makes of a file.") { file, json, picture };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(file), parsed.GetValue(json), parsed.GetValue(picture)));
        return command;
    }

    private static void Run(string file, bool asJson, string? pictureFile)
    {
        var found = Inspector.Read(new InspectedFiles(Console.Error), ContentPath.Normalize(file));
        found.Warnings.ForEach(Console.Error.WriteLine);
        OutputFile.Prepare(pictureFile);
        OutputFile.Write(pictureFile, () => found.Draw().ToPng());
        if (asJson)
        {
            Console.Out.WriteLine(found.Facts.ToJsonString());
            return;
        }

        foreach (var (name, value) in found.Facts)
        {
            Console.Out.WriteLine($"{name}: {(value is JsonArray items ? string.Join(", ", items) : value)}");
        }
    }
}
