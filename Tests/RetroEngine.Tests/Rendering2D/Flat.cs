namespace RetroEngine.Tests;

/// <summary>Small 2D scenes, and their pictures as letters.</summary>
internal static class Flat
{
    private static readonly Dictionary<char, Color> Inks = new()
    {
        ['.'] = Color.Black,
        ['r'] = new(1, 0, 0),
        ['g'] = new(0, 1, 0),
        ['b'] = new(0, 0, 1),
        ['y'] = new(1, 1, 0),
        ['w'] = Color.White,
    };

    /// <summary>A game whose nodes are each written as "path | component | component".</summary>
    public static TestGame Game(int width, int height, params string[] nodes) =>
        new TestGame(Scene(nodes), new AppOptions { Size = new Vector2I(width, height), Threads = 1 })
            .With("quad.png", Picture("rg", "bw"))
            .With("strip.png", Picture("rgbw"));

    public static string Scene(params string[] nodes) => string.Concat(nodes
        .Select(node => node.Split(" | "))
        .Select(parts => $"[[node]]\npath = \"{parts[0]}\"\n{string.Join('\n', parts[1..])}\n"));

    public static string At(float x, float y) =>
        FormattableString.Invariant($"Transform2D = {{ position = [{x}, {y}] }}");

    public static string Block(string color, int width = 2, int height = 2) =>
        $"Shape2D = {{ color = \"{color}\", size = [{width}, {height}] }}";

    public static byte[] Picture(params string[] rows)
    {
        var canvas = new PixelCanvas(rows[0].Length, rows.Length);
        for (int i = 0; i < rows[0].Length * rows.Length; i++)
        {
            var (y, x) = Math.DivRem(i, rows[0].Length);
            canvas.SetPixel(x, y, Inks.GetValueOrDefault(rows[y][x]));
        }

        return canvas.ToImage().ToPng();
    }

    /// <summary>The rows of a picture with spaces between them; a colour without a letter is a question mark.</summary>
    public static string Letters(this Image image) => string.Join(' ', image.AllColors()
        .Select(color => Inks.FirstOrDefault(ink => ink.Value == color with { A = 1 }, new('?', default)).Key)
        .Chunk(image.Width)
        .Select(row => new string(row)));

    public static string Letters(this TestGame game, float alpha = 1)
    {
        game.App.Draw(alpha);
        return game.App.Screen.Screenshot().Letters();
    }
}
