namespace RetroEngine.Player.Tests;

/// <summary>Keeps docs/gallery.md true to the examples. It is written again whenever pictures are.</summary>
public class GalleryTests
{
    private const string Introduction = $"""
        # Gallery

        Each example is a whole project of a few small files. Play one with `retro run Content/Examples/NAME`.

        A picture is its example's 30th frame, which a test compares exactly. To write pictures and this page again, run
        the tests with `{Screenshots.UpdateVariable}` set to `all` or to names with commas between them,
        and look at the result.

        The [art program](mirrorkeep.md#art-and-music) paints the 3D examples' shaded textures. The pixel art, the
        Aseprite file and the Tiled map are plain data, to be changed in an editor.

        """;

    [Fact]
    public void The_gallery_shows_every_example_that_has_a_picture()
    {
        var sections = Directory.GetDirectories(Repository.PathOf("Content/Examples"))
            .Where(folder => Path.GetFileName(folder) != ExampleTests.LooksExample)
            .Where(folder => File.Exists(Path.Combine(folder, "screenshot.png"))
                || Screenshots.IsUpdating(Path.GetFileName(folder)))
            .Order(StringComparer.Ordinal)
            .GroupBy(SectionOf)
            .OrderBy(section => section.Key, StringComparer.Ordinal)
            .Select(section => $"\n## {section.Key}\n\n{Table(section.Select(CellOf))}");
        string page = Introduction + string.Concat(sections) + LooksSection();
        string path = Repository.PathOf("docs/gallery.md");
        if (Environment.GetEnvironmentVariable(Screenshots.UpdateVariable) is not null)
        {
            File.WriteAllText(path, page);
        }

        Assert.True(
            page == File.ReadAllText(path), $"the gallery is stale; run with {Screenshots.UpdateVariable}=gallery");
    }

    private static string Table(IEnumerable<string> cells) =>
        "| | | |\n| --- | --- | --- |\n"
        + string.Concat(cells.Chunk(3).Select(row => $"| {string.Join(" | ", row)} |\n"));

    // After its first line, the project's opening comment has a line "NAME: what it shows" for each look.
    private static string LooksSection()
    {
        const string Name = ExampleTests.LooksExample;
        const string Link = $"../Content/Examples/{Name}";
        var cells = File.ReadLines(Repository.PathOf($"Content/Examples/{Name}/project.toml"))
            .TakeWhile(line => line.StartsWith('#'))
            .Skip(1)
            .Select(line => line.TrimStart('#', ' ').Split(": ", 2))
            .Select(look => $"![{look[0]}]({Link}/screenshots/{look[0]}.png)<br>`{look[0]}`: {look[1]}");
        return $"\n## Looks\n\nThe example [{Name}]({Link}), with `--look NAME`.\n\n{Table(cells)}";
    }

    private static string SectionOf(string folder) =>
        Directory.GetFiles(folder, "*.scene.toml").Any(scene => File.ReadAllText(scene).Contains("Camera3D"))
            ? "3D"
            : "2D, interface and sound";

    private static string CellOf(string folder)
    {
        string[] project = File.ReadAllLines(Path.Combine(folder, "project.toml"));
        Assert.True(project[0].StartsWith('#'), $"{folder}: start project.toml with a comment that says what it shows");
        string name = Path.GetFileName(folder);
        string link = $"../Content/Examples/{name}";
        return $"![{name}]({link}/screenshot.png)<br>[{name}]({link}): {project[0].TrimStart('#', ' ')}";
    }
}
