namespace RetroEngine.Cli.Tests;

public sealed class PackCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Packing_into_the_folder_itself_gives_the_same_bytes_again()
    {
        _folder.Write("project.toml", "format = 1");
        string pack = _folder.PathOf("game.pack");
        Retro.Call("pack", _folder.Root, "--out", pack).Succeeds();
        byte[] first = File.ReadAllBytes(pack);
        Retro.Call("pack", _folder.Root, "--out", pack).Succeeds();
        Assert.Equal(first, File.ReadAllBytes(pack));
        Assert.Equal("""["project.toml"]""", Retro.Call("inspect", pack, "--json").Stat("files"));
    }

    [Fact]
    public void A_link_that_leads_outside_is_left_out_with_a_warning()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making links needs a privilege there");
        _folder.Write("game/project.toml", "format = 1");
        File.CreateSymbolicLink(_folder.PathOf("game/logo.png"), _folder.Write("logo.png", ""));
        string errors = Retro.Call("pack", _folder.PathOf("game"), "--out", _folder.PathOf("a.pack")).Succeeds().Errors;
        Assert.Contains("logo.png:1:1: warning: this link leads outside", errors);
        Assert.Contains("packed 1 file into", errors);
    }
}
