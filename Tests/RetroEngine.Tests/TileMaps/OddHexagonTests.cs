namespace RetroEngine.Tests;

public sealed class OddHexagonTests
{
    // Without a version, the places are those in which tmxrasterizer 1.8.2 draws the pixel (3, 3) of each tile.
    // Those of 1.10.1 follow from its rule: a step is the side, and half of what is left of the cell.
    [Theory]
    [InlineData("", "x", "odd", 14, "4,3 25,3 14,9 35,9")]
    [InlineData("", "x", "even", 14, "14,3 35,3 3,9 24,9")]
    [InlineData("1.8.2", "x", "odd", 15, "4,3 25,3 14,9 35,9")]
    [InlineData("", "y", "even", 14, "10,3 24,3 38,3 52,3")]
    [InlineData("1.10.1", "x", "odd", 14, "3,3 23,3 13,9 33,9")]
    [InlineData("1.11.2", "x", "odd", 15, "3,3 25,3 14,9 36,9")]
    public void Hexagons_with_an_odd_side_lie_where_the_Tiled_that_saved_them_draws_them(
        string version, string axis, string index, int width, string places)
    {
        var dot = new Image(width, 12);
        dot.ColorRow(3)[3] = new Rgba(0, 255, 0, 255);
        using var game = new TestGame("[[node]]\npath = 'Level'\ninstance = 'level.tmx'")
            .With("dot.png", dot.ToPng(alpha: true))
            .With("level.tmx", $"""
                <map tiledversion="{version}" orientation="hexagonal" width="4" height="1" tilewidth="{width}"
                     tileheight="12" hexsidelength="7" staggeraxis="{axis}" staggerindex="{index}">
                 <tileset firstgid="1" tilewidth="{width}" tileheight="12"><image source="dot.png"/></tileset>
                 <layer name="Dots" width="4" height="1"><data encoding="csv">1,1,1,1</data></layer>
                </map>
                """);

        var picture = game.Draw();

        Assert.Equal(places, string.Join(' ', picture.AllColors().Index()
            .Where(pixel => pixel.Item == TileGames.Green)
            .Select(pixel => $"{pixel.Index % picture.Width},{pixel.Index / picture.Width}")));
        var tiles = game["Level/Dots"].Tiles;
        Assert.Equal(new Vector2I(301, -7), tiles.CellAt(tiles.CenterOf(new Vector2I(301, -7))));
    }
}
