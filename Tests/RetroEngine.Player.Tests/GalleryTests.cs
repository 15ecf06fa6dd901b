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

        """;

    [Fact]
    public void The_gallery_shows_every_example_that_has_a_picture()
    {
        var sections = Directory.GetDirectories(Repository.PathOf("Content/Examples"))
            .Where(folder => File.Exists(Path.Combine(folder, "screenshot.png"))
                || Screenshots.IsUpdating(Path.GetFileName(folder)))
            .Order(StringComparer.Ordinal)
            .GroupBy(SectionOf)
            .OrderBy(section => section.Key, StringComparer.Ordinal)
            .Select(section => $"\n## {section.Key}\n\n| | | |\n| --- | --- | --- |\n"
                + string.Concat(section.Select(CellOf).Chunk(3).Select(row => $"| {string.Join(" | ", row)} |\n")));
        string page = Introduction + string.Concat(sections);
        string path = Repository.PathOf("docs/gallery.md");
        if (Environment.GetEnvironmentVariable(Screenshots.UpdateVariable) is not null)
        {
            File.WriteAllText(path, page);
        }

        Assert.True(
            page == File.ReadAllText(path), $"the gallery is stale; run with {Screenshots.UpdateVariable}=gallery");
    }

    private static string SectionOf(string folder) =>
        Path.GetFileName(folder).StartsWith("look-", StringComparison.Ordinal) ? "Looks"
        : Directory.GetFiles(folder, "*.scene.toml").Any(scene => File.ReadAllText(scene).Contains("Camera3D")) ? "3D"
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
