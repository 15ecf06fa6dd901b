namespace RetroEngine.Tests;

public sealed class OddIsometricTests
{
    // The places are those in which Tiled's tmxrasterizer draws the pixel (3, 3) of the first four tiles.
    [Theory]
    [InlineData(15, 7, "18,4 25,7 33,11 40,14")]
    [InlineData(16, 9, "19,4 27,8 35,13 43,17")]
    [InlineData(17, 8, "20,3 28,7 37,11 45,15")]
    public void Tiles_on_half_pixels_lie_where_Tiled_draws_them(int width, int height, string places)
    {
        var dot = new Image(width, height);
        dot.ColorRow(3)[3] = new Rgba(0, 255, 0, 255);
        using var game = new TestGame("[[node]]\npath = 'Level'\ninstance = 'level.tmx'")
            .With("dot.png", dot.ToPng(alpha: true))
            .With("level.tmx", $"""
                <map orientation="isometric" width="4" height="3" tilewidth="{width}" tileheight="{height}">
                 <tileset firstgid="1" tilewidth="{width}" tileheight="{height}" tilecount="1" columns="1">
                  <image source="dot.png" width="{width}" height="{height}"/>
                 </tileset>
                 <layer name="Dots" width="4" height="3"><data encoding="csv">1,1,1,1,0,0,0,0,0,0,0,0</data></layer>
                </map>
                """);

        var picture = game.Draw();

        Assert.Equal(places, string.Join(' ', picture.AllColors().Index()
            .Where(pixel => pixel.Item == Color.FromBytes(0, 255, 0, 255))
            .Select(pixel => $"{pixel.Index % picture.Width},{pixel.Index / picture.Width}")));
    }
}
