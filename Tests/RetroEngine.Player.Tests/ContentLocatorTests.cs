namespace RetroEngine.Player.Tests;

public sealed class ContentLocatorTests
{
    [Fact]
    public void Content_is_found_above_the_program_and_an_exported_pack_wins()
    {
        using var folder = new TempFolder();
        var program = folder.PathOf("Game/bin/Release");
        folder.Write("Game/bin/Release/Levels/not a project.txt", "");
        Assert.Equal("Levels", ContentLocator.Find("Levels", program));
        folder.Write("Levels/project.toml", "");
        Assert.Equal(folder.PathOf("Levels"), ContentLocator.Find("Levels", program));
        var pack = folder.Write("Game/bin/Release/game.pack", "");
        Assert.Equal(Path.GetFullPath(pack), Path.GetFullPath(ContentLocator.Find("Levels", program)));
    }
}
