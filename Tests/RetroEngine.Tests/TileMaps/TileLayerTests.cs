namespace RetroEngine.Tests;

public class TileLayerTests
{
    [Fact]
    public void Cells_are_read_set_and_written_back_as_text()
    {
        using var game = TileGames.WithCells("origin = [-1, 5], cells = \"1 . 2HD\\r\\n\\t3, 0\"");
        var tiles = game["Map"].Tiles;
        Assert.Equal(new Tile(2, TileFlip.Horizontal | TileFlip.Diagonal), tiles[1, 5]);
        int version = tiles.Version;
        tiles[-1, 5] = default;
        tiles[0, 4] = new Tile(4);
        Assert.True(tiles.Version > version);
        Assert.Equal(" .  4\n .  . 2hd\n 3\n", tiles.ToText(out var origin));
        Assert.Equal(new Vector2I(-1, 4), origin);
    }

    [Fact]
    public void Setting_a_cell_leaves_other_instances_alone_and_outlasts_a_reload()
    {
        using var game = TileGames.WithMap(TileGames.Layer("1,1"));
        var other = game["Map"].Spawn(game.App.Assets.Load<Scene>("maps/a.tmx"));
        game["Map/Ground"].Tiles[0, 0] = new Tile(3);
        Assert.Equal(1, other["Ground"].Tiles[0, 0].Number);

        game.With("maps/a.tmx", TileGames.Tmx(TileGames.Layer("2,2"))).Draw();
        Assert.Equal(" 3  2\n", game["Map/Ground"].Tiles.ToText(out _));
    }

    [Fact]
    public void A_half_written_map_leaves_the_last_good_one()
    {
        using var game = TileGames.WithMap(TileGames.Layer("1,1")).Start();
        game.With("maps/a.tmx", TileGames.Tmx(TileGames.Layer("2,2"))[..150]).Draw();
        Assert.Equal(1, game["Map/Ground"].Tiles[0, 0].Number);
        Assert.Contains("maps/a.tmx:2:", game.Log);
    }

    [Theory]
    [InlineData("orientation='orthogonal'")]
    [InlineData("orientation='isometric'")]
    [InlineData("orientation='staggered' staggeraxis='y' staggerindex='odd'")]
    [InlineData("orientation='hexagonal' staggeraxis='x' staggerindex='even' hexsidelength='2'")]
    public void A_point_finds_the_cell_that_it_lies_in(string layout)
    {
        using var game = TileGames.WithMap(TileGames.Layer("1,1"), layout: layout);
        var tiles = game["Map/Ground"].Tiles;
        foreach (var cell in Enumerable.Range(0, 49).Select(i => new Vector2I((i % 7) - 3, (i / 7) - 3)))
        {
            Assert.Equal(cell, tiles.CellAt(tiles.CenterOf(cell) + new Vector2(-0.9f, 0.9f)));
        }
    }

    [Fact]
    public void A_tiles_shape_is_flipped_with_it_and_makes_its_layer_a_body()
    {
        using var game = TileGames.WithMap(
            TileGames.Layer("2147483649,2"),
            "<tile id='0'><objectgroup><object x='0' y='4'><polygon points='0,0 4,-4 4,0'/></object>"
                + "</objectgroup></tile>");
        var ground = game["Map/Ground"];
        Assert.Equal(
            [new Vector2(4, 4), Vector2.Zero, new Vector2(0, 4)], Assert.Single(ground.Tiles.ShapesAt(0, 0)).Points);
        Assert.False(ground.Tiles.IsSolid(new Vector2I(1, 0)));
        Assert.True(ground.Has<StaticBody2D>());
    }

    [Fact]
    public void Listed_tiles_are_solid_or_one_way()
    {
        using var game = TileGames.WithCells("cells = \"1 2 3\", solid = \"1\", one_way = \"2\"");
        var shapes = Enumerable.Range(0, 3).Select(x => game["Map"].Tiles.ShapesAt(x, 0).FirstOrDefault()?.OneWay);
        Assert.Equal([false, true, null], shapes);
    }

    [Theory]
    [InlineData("cells = \"1 1\\n1 z\"", "row 2 of its cells has 'z'")]
    [InlineData("cells = \"1 9\"", "its cells use tile 9, which its tileset does not have")]
    [InlineData("map = \"maps/a.tmx\", layer = \"Gruond\"", "did you mean 'Ground'?")]
    public void The_content_check_names_a_bad_field(string fields, string cause)
    {
        using var game = TileGames.WithCells(fields).With("maps/a.tmx", TileGames.Tmx(TileGames.Layer("1,1")));
        Assert.Contains(cause, Assert.Single(game.App.GetService<ContentCheck>().Run()).Message);
    }

    [Fact]
    public void A_cell_that_is_set_changes_the_state_hash_and_one_that_is_read_does_not()
    {
        using var game = TileGames.WithCells("cells = '1 2'").Start();
        ulong before = game.App.StateHash();
        var tile = game["Map"].Tiles[0, 0];
        Assert.Equal(before, game.App.StateHash());
        game["Map"].Tiles[1, 0] = tile;
        Assert.NotEqual(before, game.App.StateHash());
    }

    [Fact]
    public void Places_are_in_the_world_and_bounds_in_cells()
    {
        using var game = TileGames.WithCells("origin = [-1, 5], cells = '1 . 2r'");
        var tiles = game["Map"].Set(new Transform2D { Position = new(100, 0), Scale = new(2, 2) }).Tiles;
        Assert.Equal(new Vector2(112, 44), tiles.CenterOf(new Vector2I(1, 5)));
        Assert.Equal(new Tile(2, TileFlip.HexTurn), tiles[tiles.CellAt(new Vector2(109, 47))]);
        Assert.Equal(new Rect(-1, 5, 3, 1), tiles.Bounds);
    }

    [Fact]
    public void Setting_one_cell_to_ever_new_numbers_takes_no_memory()
    {
        using var game = TileGames.WithCells("cells = '1'");
        var tiles = game["Map"].Tiles;
        int number = 100;
        Assert.Equal(0, Allocations.Of(() => tiles[0, 0] = new Tile(number++), rounds: 1000));
    }
}
