using System.Text.Json.Nodes;

namespace RetroEngine.Cli.Tests;

public sealed class InspectAndPackTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly StringWriter _output = new();
    private readonly StringWriter _messages = new();

    public void Dispose()
    {
        _folder.Dispose();
        _output.Dispose();
        _messages.Dispose();
    }

    [Fact]
    public void A_map_finds_its_tileset_in_a_sibling_folder_in_any_letter_case()
    {
        File.WriteAllBytes(_folder.Write("Art/Tile.png", ""), new Image(1, 1, [10, 20, 30, 255]).ToPng());
        string map = _folder.Write("maps/a.tmx", """
            <map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1">
            <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="..\art\tile.png"/></tileset>
            <layer width="2" height="1"><data encoding="csv">0,1</data></layer></map>
            """);
        Assert.Equal(2, (int)Inspect(map)["width"]!);
        Assert.Equal([0, 0, 0, 0, 10, 20, 30, 255], Picture().Pixels);
        Assert.Contains("Art/Tile.png", _messages.ToString());
    }

    [Fact]
    public void A_model_is_measured_and_drawn()
    {
        var facts = Inspect(_folder.Write("a.obj", "v 0 0 0\nv 2 0 0\nv 2 3 0\nv 0 3 0\nv 9 9 9\nf 1 2 3 4\n"));
        Assert.Equal((2, "[2,3,0]"), ((int)facts["triangles"]!, facts["max"]!.ToJsonString()));
        Assert.NotEqual(Picture().At(0, 0), Picture().At(256, 256));
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.glb")]
    [InlineData("a.docx")]
    public void A_bad_file_fails_with_its_name(string name)
    {
        Assert.Equal(1, InspectCommand.Run(_folder.Write(name, "nonsense"), asJson: true, null, _output, _messages));
        Assert.Contains($"{name}:1:", _messages.ToString());
        Assert.Empty(_output.ToString());
    }

    [Fact]
    public void Packing_into_the_folder_itself_gives_the_same_bytes_again()
    {
        _folder.Write("project.toml", "format = 1");
        string pack = _folder.PathOf("game.pack");
        Assert.Equal(0, PackCommand.Run(_folder.Root, pack, _messages));
        byte[] first = File.ReadAllBytes(pack);
        Assert.Equal(0, PackCommand.Run(_folder.Root, pack, _messages));
        Assert.Equal(first, File.ReadAllBytes(pack));
        Assert.Equal(0, InspectCommand.Run(pack, asJson: true, null, _output, _messages));
        Assert.Contains("\"files\":[\"project.toml\"]", _output.ToString());
    }

    private JsonNode Inspect(string file)
    {
        Assert.Equal(0, InspectCommand.Run(file, asJson: true, _folder.PathOf("out.png"), _output, _messages));
        return JsonNode.Parse(_output.ToString())!;
    }

    private Image Picture() => Image.Decode(File.ReadAllBytes(_folder.PathOf("out.png")), "out.png");
}
