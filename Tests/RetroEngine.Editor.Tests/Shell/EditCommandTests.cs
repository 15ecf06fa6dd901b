namespace RetroEngine.Editor.Tests;

public sealed class EditCommandTests
{
    [Fact]
    public void A_folder_without_a_project_is_refused_before_any_window_opens()
    {
        using var folder = new TempFolder();
        using var errors = new StringWriter();
        Assert.Equal(1, EditorLauncher.Run(folder.Root, null, errors));
        Assert.Contains("there is no project.toml here", errors.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Other_commands_run_without_the_editors_libraries()
    {
        using var project = new TestProject();
        string copy = Directory.CreateDirectory(project.EditorFolder).FullName;
        string[] editors = ["Avalonia", "Dock", "RetroEngine.Editor", "retro.deps"];
        foreach (var file in new DirectoryInfo(AppContext.BaseDirectory).GetFiles())
        {
            bool isEditors = editors.Any(start => file.Name.StartsWith(start, StringComparison.Ordinal));
            if (file.Extension is ".dll" or ".json" && !isEditors)
            {
                file.CopyTo(Path.Join(copy, file.Name));
            }
        }

        var log = new OutputLog();
        var host = new EditorHost(copy, ["dotnet", Path.Join(copy, "retro.dll")], []);
        int code = await RetroProcess.Run(
            host,
            ["run", project.Root, "--headless", "--frames", "1"],
            log.Write,
            TestContext.Current.CancellationToken);
        Assert.True(code == 0, string.Join('\n', log.Lines));
    }

    [Theory]
    [InlineData("scripts/door.lua:12:3: attempt to index a nil value", "scripts/door.lua:12:3")]
    [InlineData("/game/Player.cs(7,21): error CS1002: ; expected", "/game/Player.cs:7:21")]
    [InlineData("   at Game.Run() in C:\\game\\Game.cs:line 40", "C:\\game\\Game.cs:40:1")]
    [InlineData("score: 12.5", null)]
    public void A_line_of_output_leads_to_the_place_that_it_names(string line, string? place) =>
        Assert.Equal(place, OutputPanel.PlaceIn(line)?.ToString());
}
