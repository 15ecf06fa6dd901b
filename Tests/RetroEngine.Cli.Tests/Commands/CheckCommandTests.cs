namespace RetroEngine.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public CheckCommandTests()
    {
        _folder.Write("game/project.toml", "format = 1\nmain_scene = \"main.scene.toml\"");
        _folder.Write("game/main.scene.toml", "format = 1\n[[node]]\npath = \"A\"");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_sound_project_passes_in_silence() =>
        Assert.Equal(new Outcome(0, "", ""), Retro.Call("check", _folder.PathOf("game")));

    [Fact]
    public void Every_fault_of_a_mod_is_listed_once()
    {
        _folder.Write("mod/mod.toml", "format = 1\nid = \"extra\"\nversion = \"1.0.0\"");
        _folder.Write("mod/a.scene.toml", "format = 1\n[[node]]\npath = \"A\"\nSprite2D = { texture = \"one.png\" }");
        _folder.Write("mod/b.scene.toml", "format = 1\n[[node]]\npath = \"B\"\nSprite2D = { texture = \"two.png\" }");
        var run = Retro.Call("check", _folder.PathOf("game"), "--mod", _folder.PathOf("mod"));
        Assert.Equal(1, run.ExitCode);
        Assert.Collection(
            run.Errors.Trim().Split('\n'),
            first => Assert.Matches("a.scene.toml:4:.*one.png", first),
            second => Assert.Matches("b.scene.toml:4:.*two.png", second));
    }
}
