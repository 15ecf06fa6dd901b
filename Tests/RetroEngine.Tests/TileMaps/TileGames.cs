namespace RetroEngine.Tests;

/// <summary>Games with a tileset of four 4x4 tiles: red, green, blue, and one with a colour in each quarter.</summary>
internal static class TileGames
{
    public static readonly Color Red = new(1, 0, 0);
    public static readonly Color Green = new(0, 1, 0);
    public static readonly Color Blue = new(0, 0, 1);

    /// <summary>A node "Map" with a TileMap over the tileset, which has these further fields.</summary>
    public static TestGame WithCells(string fields, string more = "") =>
        Of($"[[node]]\npath = \"Map\"\nTileMap = {{ tileset = \"tiles.png\", tile_size = [4, 4], {fields} }}\n{more}");

    /// <summary>A node "Map" that is an instance of a Tiled map with these layers.</summary>
    public static TestGame WithMap(string layers, string tiles = "", string layout = "orientation='orthogonal'") =>
        Of("[[node]]\npath = \"Map\"\ninstance = \"maps/a.tmx\"\n").With("maps/a.tmx", Tmx(layers, tiles, layout));

    public static string Tmx(string layers, string tiles = "", string layout = "orientation='orthogonal'") => $"""
        <map {layout} width="2" height="1" tilewidth="4" tileheight="4">
        <tileset firstgid="1" tilewidth="4" tileheight="4"><image source="../tiles.png"/>{tiles}</tileset>
        {layers}
        </map>
        """;

    public static string Layer(string cells, string name = "Ground") =>
        $"<layer name='{name}' width='2' height='1'><data encoding='csv'>{cells}</data></layer>";

    public static TestGame Of(string scene)
    {
        Rgba[] colors = [new(255, 0, 0), new(0, 255, 0), new(0, 0, 255), Rgba.White];
        var image = new Image(16, 4);
        for (int i = 0; i < image.Colors.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, image.Width);
            image.Colors[i] = colors[x < 12 ? x / 4 : (y / 2 * 2) + (x / 14)];
        }

        return new TestGame(scene, new AppOptions { Size = new Vector2I(48, 32), Threads = 1 })
            .With("tiles.png", image.ToPng());
    }
}
