using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class PixelCanvasTests
{
    [Fact]
    public void Lines_take_the_nearest_pixels_in_either_direction_and_when_clipped()
    {
        var random = new RandomSource(3);
        for (int round = 0; round < 300; round++)
        {
            int[] at = [.. Enumerable.Range(0, 4).Select(_ => random.NextInt(60))];
            var whole = Ink(60, canvas => canvas.Line(at[0], at[1], at[2], at[3], Color.White));
            var (across, down) = (at[2] - at[0], at[3] - at[1]);
            int length = Math.Max(Math.Abs(across), Math.Abs(down));
            Assert.Equal(length + 1, whole.Count);
            Assert.All(
                whole,
                pixel =>
                    Assert.InRange(2 * Math.Abs(((pixel.X - at[0]) * down) - ((pixel.Y - at[1]) * across)), 0, length));

            var clipped = Ink(20, canvas => canvas.Line(at[2] - 20, at[3] - 20, at[0] - 20, at[1] - 20, Color.White));
            Assert.Equal(
                whole.Select(pixel => (X: pixel.X - 20, Y: pixel.Y - 20))
                    .Where(pixel => pixel is ( >= 0 and < 20, >= 0 and < 20)),
                clipped);
        }
    }

    [Fact]
    public void Circles_are_those_of_the_midpoint_algorithm()
    {
        for (int radius = 0; radius < 40; radius++)
        {
            HashSet<(int, int)> expected = [];
            for (int x = 0, y = radius, error = 1 - radius; x <= y; x++)
            {
                expected.UnionWith([(x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)]);
                error += error < 0 ? (2 * x) + 3 : (2 * (x - y--)) + 5;
            }

            var drawn = Ink(81, canvas => canvas.Circle(40, 40, radius, Color.White));
            Assert.Equal(expected.Order(), drawn.Select(pixel => (pixel.X - 40, pixel.Y - 40)).Order());
        }
    }

    [Theory]
    [InlineData(20, 3)]
    [InlineData(2, 19)]
    [InlineData(13, 11)]
    public void An_ellipse_is_closed_and_its_fill_has_the_same_edge(int radiusX, int radiusY) => Assert.Equal(
        Ink(50, canvas => canvas.FillEllipse(25, 25, radiusX, radiusY, Color.White)),
        Ink(50, canvas =>
        {
            canvas.Ellipse(25, 25, radiusX, radiusY, Color.White);
            canvas.FloodFill(25, 25, Color.White);
        }));

    [Fact]
    public void A_circle_on_tall_pixels_has_fewer_rows()
    {
        var pixels = Ink(30, canvas =>
        {
            canvas.PixelAspect = 0.5f;
            canvas.Circle(15, 15, 10, Color.White);
        });
        Assert.Equal(
            (21, 11),
            (pixels.DistinctBy(pixel => pixel.X).Count(), pixels.DistinctBy(pixel => pixel.Y).Count()));
    }

    [Fact]
    public void Concave_polygons_that_share_edges_cover_each_pixel_once()
    {
        var random = new RandomSource(5);
        for (int round = 0; round < 100; round++)
        {
            float Next() => round % 2 == 0 ? random.NextInt(1, 48) / 2f : random.NextFloat(0.5f, 23.5f);
            Vector2[] cut =
            [
                new(Next(), 0), .. Enumerable.Range(0, 4).Select(_ => Next()).Order()
                    .Select(y => new Vector2(Next(), y)), new(Next(), 24),
            ];
            var left = Ink(24, canvas => canvas.FillPolygon([.. cut, new(0, 24), new(0, 0)], Color.White));
            var right = Ink(
                24,
                canvas => canvas.FillPolygon([new(24, 0), new(24, 24), .. Enumerable.Reverse(cut)], Color.White));
            Assert.Equal((24 * 24, 24 * 24), (left.Count + right.Count, left.Union(right).Count()));
        }
    }

    [Fact]
    public void A_flood_winds_through_a_large_maze_and_stops_at_its_walls()
    {
        const int Side = 600;
        var canvas = new PixelCanvas(Side, Side);
        for (int x = 1; x < Side; x += 2)
        {
            canvas.Line(x, x % 4 == 1 ? 1 : 0, x, x % 4 == 1 ? Side - 1 : Side - 2, Color.Black);
        }

        canvas.FloodFill(0, 0, Color.White);
        canvas.FloodFill(0, 0, Color.White);
        Assert.Equal((Color.White, Color.Black), (canvas.GetPixel(Side - 2, 7), canvas.GetPixel(1, 7)));
        Assert.DoesNotContain(Color.Transparent, canvas.ToImage().AllColors());
    }

    [Fact]
    public void Huge_and_broken_coordinates_are_clipped()
    {
        const int Huge = int.MaxValue;
        Assert.Equal(
            [(0, 0), (1, 1), (2, 2)],
            Ink(3, canvas => canvas.Line(int.MinValue, int.MinValue, Huge, Huge, Color.White)));
        Assert.Equal(9, Ink(3, canvas => canvas.FillCircle(0, 0, Huge, Color.White)).Count);
        Assert.Equal(
            9,
            Ink(3, canvas => canvas.FillPolygon([new(-3e38f, -9), new(3e38f, -9), new(0, 3e38f)], Color.White)).Count);
        Assert.Equal(4, Ink(3, canvas => canvas.FillRectangle(1, 1, Huge, Huge, Color.White)).Count);
        Assert.Empty(Ink(3, canvas =>
        {
            canvas.FillPolygon([new(float.NaN, 0), new(3, 0), new(3, 3)], Color.White);
            canvas.Polygon([new(float.NaN, 0), new(2, 2)], Color.White);
            canvas.Rectangle(Huge, Huge, Huge, Huge, Color.White);
            canvas.Text("far", Huge, int.MinValue, Color.White);
            canvas.SetPixel(Huge, 0, Color.White);
            canvas.FloodFill(-1, 9, Color.White);
            canvas.Circle(1, 1, -1, Color.White);
        }));
    }

    [Fact]
    public void Text_has_the_pixels_of_a_label()
    {
        using var label = Game(
            40,
            24,
            $"L | {At(0, 12)} | Label2D = {{ text = \"Hé!\", align = \"left\", font_size = 24 }}");
        using var canvas = Game(40, 24).Start();
        canvas.App.Canvas.Text("Hé!", 0, 0, Color.White, 24);
        Assert.Contains('w', canvas.Letters());
        Assert.Equal(label.Letters(), canvas.Letters());
    }

    [Fact]
    public void What_a_tick_draws_shows_in_any_number_of_frames_until_the_scene_ends()
    {
        using var game = Game(4, 1).With("next.scene.toml", "");
        game.App.AddSystem(Phase.Update, app => app.Canvas.SetPixel((int)app.Time.Ticks, 0, Color.White));
        Assert.Equal([".ww.", ".ww."], [game.Tick(2).Letters(), game.Letters()]);
        game.App.Tree.ChangeScene("next.scene.toml");
        Assert.Equal("....", game.Tick().Letters());
    }

    [Fact]
    public void A_node_shows_its_own_canvas()
    {
        using var game = Game(4, 3, $"C | {At(1, 0)} | Canvas2D = {{ size = [3, 3] }}");
        game["C"].Canvas.Rectangle(0, 0, 3, 3, Color.White);
        game["C"].Canvas.Image(Image.Decode(Picture(" r"), "dot.png"), 0, 1);
        Assert.Equal(".www .wrw .www", game.Letters());
    }

    [Fact]
    public void Drawing_a_frame_never_clears_a_nodes_canvas()
    {
        using var game = Game(2, 1, "C | Canvas2D = { size = [1, 1] }");
        game["C"].Canvas.Clear(Color.White);
        game["C"].Get<Canvas2D>().Size = new Vector2I(2, 1);
        Assert.Equal("..", game.Letters());
        game["C"].Get<Canvas2D>().Size = new Vector2I(1, 1);
        Assert.Equal("w.", game.Letters());
    }

    [Fact]
    public void Canvases_beyond_the_limit_stay_blank_until_others_have_gone()
    {
        string[] nodes = [.. Enumerable.Range(0, 17).Select(i => $"C{i} | Canvas2D = {{ size = [1024, 1024] }}")];
        using var game = Game(1, 1, nodes);
        Assert.Equal(16, Enumerable.Range(0, 17).Count(i => game[$"C{i}"].Canvas.Size.X == 1024));
        Assert.Contains("canvases hold 4096x4096 pixels", game.Log, StringComparison.Ordinal);
        game["C0"].Free();
        Assert.Equal(1024, game.Tick()["C16"].Canvas.Size.X);
    }

    [Theory]
    [InlineData(0, 1, 1, "#ff0000")]
    [InlineData(60, 1, 1, "#ffff00")]
    [InlineData(210, 0.5f, 0.8f, "#6699cc")]
    [InlineData(330, 0.8f, 1, "#ff3399")]
    [InlineData(0, 0, 0.4f, "#666666")]
    public void Colours_convert_between_RGB_HSV_and_CMY(float hue, float saturation, float value, string rgb)
    {
        Assert.Equal(rgb, Color.FromHsv(hue, saturation, value).ToString());
        Assert.Equal(rgb, Color.FromHsv(hue - 720, saturation, value).ToString());
        var (hsv, cmy) = (Color.Parse(rgb).ToHsv(), Color.Parse(rgb).ToCmy());
        Assert.InRange(
            Math.Abs(hsv.Hue - hue) + Math.Abs(hsv.Saturation - saturation) + Math.Abs(hsv.Value - value),
            0,
            1e-3f);
        Assert.Equal(1 - Color.Parse(rgb).G, cmy.Magenta);
        Assert.Equal(rgb, Color.FromCmy(cmy.Cyan, cmy.Magenta, cmy.Yellow).ToString());
    }

    private static List<(int X, int Y)> Ink(int side, Action<PixelCanvas> draw)
    {
        var canvas = new PixelCanvas(side, side);
        draw(canvas);
        var inked = canvas.ToImage().AllColors().Index().Where(pixel => pixel.Item.A > 0);
        return [.. inked.Select(pixel => (pixel.Index % side, pixel.Index / side))];
    }
}
