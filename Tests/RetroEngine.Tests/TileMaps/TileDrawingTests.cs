namespace RetroEngine.Tests;

public class TileDrawingTests
{
    private static string Block(string row, int times) =>
        $"cells = \"{string.Concat(Enumerable.Repeat(string.Concat(Enumerable.Repeat(row, times)) + "\\n", times))}\"";

    [Theory]
    [InlineData("4", "RGBW")]
    [InlineData("4h", "GRWB")]
    [InlineData("4v", "BWRG")]
    [InlineData("4hv", "WBGR")]
    [InlineData("4d", "RBGW")]
    [InlineData("4hd", "BRWG")]
    [InlineData("4vd", "GWRB")]
    [InlineData("4hvd", "WGBR")]
    public void A_tile_lies_in_each_of_eight_ways(string cell, string corners)
    {
        using var game = TileGames.WithCells($"cells = \"{cell}\"");
        var picture = game.Start().Draw();
        Color[] colors = [TileGames.Red, TileGames.Green, TileGames.Blue, Color.White];
        Color[] seen = [picture.At(0, 0), picture.At(3, 0), picture.At(0, 3), picture.At(3, 3)];
        Assert.Equal(corners, string.Concat(seen.Select(color => "RGBW"[Array.IndexOf(colors, color)])));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void No_zoom_opens_a_seam_or_shows_a_neighbour_in_the_tileset(float rotation)
    {
        using var game =
            TileGames.WithCells(Block("2 2d 2hv 2hd 2vd ", 60), "[[node]]\npath = \"Camera\"\nCamera2D = {}\n");
        game["Map"].Get<Transform2D>() = new Transform2D
        {
            Position = new Vector2(-100.3f, -150.6f),
            Rotation = rotation,
        };
        var random = new Random(1);
        for (int step = 0; step < 60; step++)
        {
            game["Camera"].Get<Camera2D>().Zoom = 0.5f + (step * 0.0625f) + (step % 2 * random.NextSingle());
            game["Camera"].Get<Transform2D>().Position = new Vector2(random.NextSingle(), random.NextSingle()) * 4;
            Assert.Equal([TileGames.Green], game.Tick().Draw().AllColors().Distinct());
        }
    }

    [Theory]
    [InlineData("orthogonal")]
    [InlineData("isometric")]
    public void Only_what_is_in_view_is_drawn_and_nothing_is_allocated(string layout)
    {
        using var game = TileGames.WithCells($"layout = \"{layout}\", origin = [-100, -100], {Block("2 ", 200)}");
        Assert.Equal([TileGames.Green], game.Start().Draw().AllColors().Distinct());
        Assert.InRange(game.App.GetService<Renderer2D>().QuadCount, 12 * 8, 12 * 8 * 3);
        Assert.Equal(0, Allocations.Of(() => game.Tick().App.Draw(), rounds: 20));
    }

    [Fact]
    public void A_tall_tile_shows_while_its_cell_is_out_of_view()
    {
        using var game = TileGames.WithCells("cell_size = [1, 1], origin = [0, 34], cells = \"3\"");
        Assert.Equal(TileGames.Blue, game.Start().Draw().At(3, 31));
    }

    [Fact]
    public void An_animated_tile_follows_its_frame_times()
    {
        using var game = TileGames.WithMap(
            TileGames.Layer("1,0"),
            "<tile id='0'><animation><frame tileid='1' duration='100'/><frame tileid='2' duration='50'/>"
                + "</animation></tile>");
        Assert.Equal(TileGames.Green, game.Tick(5).Draw().At(0, 0));
        Assert.Equal(TileGames.Blue, game.Tick(1).Draw().At(0, 0));
        Assert.Equal(TileGames.Green, game.Tick(3).Draw().At(0, 0));
    }

    [Fact]
    public void A_tile_object_stands_on_its_bottom_left()
    {
        using var game =
            TileGames.WithMap("<objectgroup><object gid='3' x='10' y='20' width='8' height='6'/></objectgroup>");
        var blue = game.Start().Draw().AllColors().Index().Where(pixel => pixel.Item == TileGames.Blue).ToList();
        Assert.Equal((8 * 6, (14 * 48) + 10, (19 * 48) + 17), (blue.Count, blue[0].Index, blue[^1].Index));
    }

    [Theory]
    [InlineData("", 2, 1)]
    [InlineData("halign='center' valign='center'", 20, 10)]
    [InlineData("halign='right' valign='bottom' wrap='1'", 38, 19)]
    public void A_text_object_is_drawn_in_its_colour_at_its_place_in_its_box(string alignment, int left, int top)
    {
        using var game = TileGames.WithMap($"""
            <objectgroup><object x='2' y='1' width='42' height='30'>
             <text pixelsize='12' color='#00ff00' {alignment}>H</text>
            </object></objectgroup>
            """);

        var picture = game.Start().Draw();

        var letter = new Rect(left, top, 7, 12);
        var green = picture.AllColors().Index().Where(pixel => pixel.Item == TileGames.Green).ToList();
        Assert.NotEmpty(green);
        Assert.All(green, pixel => Assert.True(letter.Contains(new Vector2(pixel.Index % 48, pixel.Index / 48))));
    }

    [Fact]
    public void A_preview_keeps_a_layers_opacity_as_alpha()
    {
        using var game = TileGames.WithMap($"<group opacity='0.5' offsetx='-2'>{TileGames.Layer("2,0")}</group>");
        var picture = MapPreview.Draw(MapImporter.Import(game.App.Files, "maps/a.tmx"), "a.tmx");
        Assert.Equal((10, 4, 0), (picture.Width, picture.Height, picture.Colors[4].A));
        Assert.Equal(255, picture.Colors[0].G);
        Assert.InRange(picture.Colors[0].A, 127, 128);
    }
}
