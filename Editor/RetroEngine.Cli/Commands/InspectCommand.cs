using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary><c>retro inspect</c>: prints what the importer makes of a file, and draws it.</summary>
internal static class InspectCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "An image, sprite, model, map, sound, font, zip or pack.",
        };
        var json = new Option<bool>("--json") { Description = "Prints one JSON object." };
        var picture = new Option<string?>("--picture")
        {
            Description = "Draws the file as a PNG.",
            HelpName = "OUT.png",
        };
        var command = new Command("inspect", "Prints what the importer makes of a file.") { file, json, picture };
        command.SetAction(parsed =>
            Run(
                parsed.GetRequiredValue(file),
                parsed.GetValue(json),
                parsed.GetValue(picture),
                Console.Out,
                Console.Error));
        return command;
    }

    public static int Run(string file, bool asJson, string? pictureFile, TextWriter output, TextWriter messages)
    {
        try
        {
            var found = InspectReaders.Read(new InspectFiles(messages), ContentPath.Normalize(file));
            found.Warnings.ForEach(messages.WriteLine);
            if (pictureFile is not null)
            {
                Save(found.Draw(), pictureFile);
            }

            output.WriteLine(
                asJson
                    ? found.Facts.ToJsonString()
                    : string.Join(
                        '\n', found.Facts.Select(fact => $"{fact.Key}: {fact.Value?.ToJsonString().Trim('"')}")));
            return 0;
        }
        catch (ContentException refusal)
        {
            messages.WriteLine(refusal.Message);
            return 1;
        }
    }

    private static void Save(Image picture, string path)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            File.WriteAllBytes(path, picture.ToPng());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ContentException(path, $"the picture cannot be written: {error.Message}");
        }
    }
}
