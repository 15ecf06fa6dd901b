using System.Drawing;

namespace RetroEngine.Assets.Tests;

public class MapImporterTests
{
    [Theory]
    [InlineData("maps/level.tmx")]
    [InlineData("maps/level.tmj")]
    public void Xml_and_json_give_the_same_map(string name)
    {
        var map = MapImporter.Import(MapSamples.All, name);
        var group = map.Levels[0].Layers[0];
        var things = map.Levels[0].Layers[1];
        Assert.Equal((new Vector2(1.5f, 0), 0.5f), (group.Offset, group.Tint.W));
        Assert.Equal([(0, 0, 11u), (1, 0, 12 | CellGrid.FlipX)], group.Children[0].Planes[0].Filled());
        Assert.Equal([(13, 100), (14, 50)], map.Tiles[12].Frames);
        Assert.Equal(new Vector2(1, 0.5f), map.Tiles[12].Shapes[0].Points[1]);
        Assert.Equal(0, map.Images[0].Colors[3].A);

        // The name and size come from the template, the class from its tile, and it stands on its bottom left.
        var coin = Assert.Single(things.Objects);
        Assert.Equal(("Gold", "Coin", 12u, new Vector2(12, 17)), (coin.Name, coin.Class, coin.Cell, coin.Center));
        Assert.Equal(
            ["worth ", "tint #11223380", "sound maps/ding.wav"],
            coin.Properties.Select(each => $"{each.Name} {each.Text}"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("zlib")]
    [InlineData("gzip")]
    [InlineData("zstd")]
    public void Base64_cells_unpack(string compression)
    {
        byte[] cells = new Bytes().U32(0, 3);
        using var zstd = new ZstdSharp.Compressor();
        byte[] packed = compression switch
        {
            "zlib" => Bytes.Zlib(cells),
            "gzip" => Bytes.Gzip(cells),
            "zstd" => zstd.Wrap(cells).ToArray(),
            _ => cells,
        };
        var map = Tmx($"""
            <layer width='2' height='1'><data encoding='base64' compression='{compression}'>
              {Convert.ToBase64String(packed)}
            </data></layer>
            """);
        Assert.Equal([(1, 0, 3u)], map.Levels[0].Layers[0].Planes[0].Filled());
    }

    [Fact]
    public void A_tileset_that_has_grown_leaves_the_next_its_numbers_in_any_order()
    {
        var map = Tmx("<tileset firstgid='7' source='art/tiles.tsx'/><tileset firstgid='5' source='art/tiles.tsx'/>");
        Assert.Equal(new Rectangle(0, 0, 1, 1), map.Tiles[7].Source);
    }

    [Fact]
    public void An_infinite_map_covers_its_chunks()
    {
        var map = Tmx(
            "<layer><data><chunk x='-32' y='16' width='2' height='1'><tile/><tile gid='1'/></chunk></data></layer>",
            "infinite='1'");
        Assert.Equal([(-31, 16, 1u)], map.Levels[0].Layers[0].Planes[0].Filled());
        Assert.Equal(new Rectangle(-256, 64, 128, 64), map.Levels[0].Area);
    }

    [Fact]
    public void Objects_on_an_isometric_map_are_projected()
    {
        var map =
            Tmx("<objectgroup><object x='4' y='0' width='4' height='4'/></objectgroup>", orientation: "isometric");
        var diamond = map.Levels[0].Layers[0].Objects[0];
        Assert.Equal(new Vector2(8, 2), diamond.Position);
        Assert.Equal([default, new Vector2(4, 2), new Vector2(0, 4), new Vector2(-4, 2)], diamond.Points);
    }

    [Fact]
    public void An_ldtk_project_has_levels_stacked_tiles_values_and_entities()
    {
        var map = MapImporter.Import(MapSamples.All, "maps/world.ldtk");
        Assert.Equal([("Cave", 0f), ("Sky", 2f)], map.Levels.Select(level => (level.Name, level.Position.X)));
        var walls = map.Levels[0].Layers[0];
        var door = map.Levels[0].Layers[1].Objects[0];
        Assert.Equal([1u, 4 | CellGrid.FlipX | CellGrid.FlipY], walls.Planes.Select(plane => plane[1, 0]));
        Assert.Equal("dirt", walls.ValueNames[(int)walls.Values![1, 0]]);
        Assert.Equal(("Door", new Vector2(8, 13)), (door.Class, door.Center));
        Assert.Equal([3, 4], Assert.Single(door.Properties).Items.Select(item => item.Number));
    }

    [Theory]
    [InlineData("<layer width='2' height='1'><data encoding='csv'>1</data></layer>",
        "the layer has 1 cells, and 2x1 needs 2")]
    [InlineData("<layer opacity='0,5'/>", "a.tmx:3:8: 'opacity' needs a number, not '0,5'; write a decimal point")]
    [InlineData("<layer width='90000' height='90000'><data encoding='base64' compression='zlib'>AAAA</data></layer>",
        "too many cells")]
    [InlineData("<layer width='8000' height='8000'><data encoding='base64' compression='zlib'>AAAA</data></layer>",
        "not of the stated size")]
    [InlineData("<imagelayer><image source='sky.png'/></imagelayer>",
        "a.tmx:3:20: cannot read 'sky.png': file not found")]
    [InlineData("<layer name='&boom;'/>", "the XML is not valid")]
    public void A_bad_map_says_why(string layers, string cause) =>
        Assert.Contains(cause, Refusal.Cheaply(() => Tmx(layers)));

    [Fact]
    public void Endless_nesting_is_refused() =>
        Assert.Contains(
            "too many levels of nesting", Refusal.Of(() => Tmx(string.Concat(Enumerable.Repeat("<group>", 100_000)))));

    [Fact]
    public void A_missing_image_that_nothing_shows_is_a_warning()
    {
        var map = Tmx("<tileset firstgid='9' tilewidth='1' tileheight='1'><image source='spare.png'/></tileset>");
        Assert.Equal(FaultSeverity.Warning, Assert.Single(map.Warnings).Severity);
    }

    private static MapData Tmx(string layers, string attributes = "", string orientation = "orthogonal")
    {
        var files = MapSamples.All;
        files.Add("a.tmx", $"""
            <map orientation="{orientation}" width="2" height="1" tilewidth="8" tileheight="4" {attributes}>
            <tileset firstgid="1" source="art/tiles.tsx"/>
            {layers}</map>
            """);
        return MapImporter.Import(files, "a.tmx");
    }
}
