namespace RetroEngine.Cli.Tests;

public sealed class InspectCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_map_finds_its_tileset_in_a_sibling_folder_in_any_letter_case()
    {
        File.WriteAllBytes(_folder.Write("Art/Tile.png", ""), new Image(1, 1, [10, 20, 30, 255]).ToPng());
        var run = Inspect(_folder.Write("maps/a.tmx", """
            <map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1">
            <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="..\art\tile.png"/></tileset>
            <layer width="2" height="1"><data encoding="csv">0,1</data></layer></map>
            """));
        Assert.Equal("2", run.Stat("width"));
        Assert.Equal([0, 0, 0, 0, 10, 20, 30, 255], Picture().Pixels);
        Assert.Contains("Art/Tile.png", run.Errors);
    }

    [Fact]
    public void A_model_is_measured_and_drawn()
    {
        var run = Inspect(_folder.Write("a.obj", "v 0 0 0\nv 2 0 0\nv 2 3 0\nv 0 3 0\nv 9 9 9\nf 1 2 3 4\n"));
        Assert.Equal(("2", "[2,3,0]"), (run.Stat("triangles"), run.Stat("max")));
        Assert.NotEqual(Picture().At(0, 0), Picture().At(256, 256));
    }

    [Fact]
    public void Without_json_names_are_printed_as_they_are()
    {
        string map = _folder.Write("a.tmx", """
            <map orientation="orthogonal" tilewidth="1" tileheight="1"><group name="Forêt"/><group name="Bo's"/></map>
            """);
        Assert.Contains("layers: Forêt, Bo's", Retro.Call("inspect", map).Succeeds().Output);
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.glb")]
    [InlineData("a.docx")]
    public void A_bad_file_fails_with_its_name(string name)
    {
        var run = Inspect(_folder.Write(name, "nonsense"));
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains($"{name}:1:", run.Errors);
    }

    private Outcome Inspect(string file) =>
        Retro.Call("inspect", file, "--json", "--picture", _folder.PathOf("new/out.png"));

    private Image Picture() => Image.Decode(File.ReadAllBytes(_folder.PathOf("new/out.png")), "out.png");
}
