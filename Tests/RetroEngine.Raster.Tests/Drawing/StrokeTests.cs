namespace RetroEngine.Raster.Tests;

public sealed class StrokeTests
{
    private static double Ink(Renderer renderer) =>
        renderer.Target.Pixels().Sum(pixel => Pictures.Channel(pixel, 0) / 255.0);

    [Theory]
    [InlineData(1)]
    [InlineData(2.5f)]
    public void A_smooth_line_lays_down_its_area_in_shades(float width)
    {
        using var renderer = Scenes.Flat();
        renderer.Lines = new LineStyle(width, Smooth: true);
        renderer.Blend = BlendState.Alpha;
        renderer.Draw(PrimitiveType.Lines, new VertexArrays([new(4.2f, 9.3f, 0), new(28.2f, 16.3f, 0)]));
        Assert.Equal(25 * width, Ink(renderer), 0.6);
        Assert.InRange(renderer.Target.Pixels().Distinct().Count(), 12, 255);
    }

    [Fact]
    public void A_smooth_point_is_a_disc_with_a_soft_edge()
    {
        using var renderer = Scenes.Flat();
        renderer.Points = new PointStyle(10, Smooth: true);
        renderer.Blend = BlendState.Alpha;
        renderer.Draw(PrimitiveType.Points, new VertexArrays([new(16.3f, 15.8f, 0)]));
        Assert.Equal(25 * Math.PI, Ink(renderer), 1.5);
        Assert.InRange(renderer.Target.Pixels().Distinct().Count(), 12, 255);
    }

    [Theory]
    [InlineData(0.2f, 1)]
    [InlineData(1.5f, 1)]
    [InlineData(1.6f, 4)]
    [InlineData(2.5f, 4)]
    public void The_size_of_a_square_point_rounds_halves_down(float size, int pixels)
    {
        using var renderer = Scenes.Flat();
        renderer.Points = new PointStyle(size);
        renderer.Draw(PrimitiveType.Points, new VertexArrays([new(16.3f, 15.8f, 0)]));
        Assert.Equal(pixels, Ink(renderer));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_outlined_triangle_without_area_is_a_back_face(bool frontIsClockwise)
    {
        using var renderer = Scenes.Flat();
        renderer.FrontIsClockwise = frontIsClockwise;
        renderer.BackMode = PolygonMode.Point;
        renderer.Draw(PrimitiveType.Triangles, new VertexArrays([new(2, 5, 0), new(9, 5, 0), new(20, 5, 0)]));
        Assert.Equal(3, Ink(renderer));
    }

    [Fact]
    public void A_loop_paints_each_of_its_pixels_once()
    {
        using var renderer = Scenes.Flat();
        renderer.Blend = BlendState.Additive;
        renderer.Color = new Vector4(0.2f, 0, 0, 1);
        renderer.Draw(
            PrimitiveType.LineLoop,
            new VertexArrays([new(2.5f, 2.5f, 0), new(12.5f, 2.5f, 0), new(12.5f, 7.5f, 0), new(2.5f, 7.5f, 0)]));
        Assert.Equal(30, renderer.Target.Pixels().Count(pixel => pixel == (Pictures.Black | 51)));
        Assert.Equal(30 * 0.2, Ink(renderer), 1e-6);
    }

    [Fact]
    public void A_stipple_runs_on_along_a_strip_of_any_length()
    {
        using var workers = new WorkerPool(4);
        using var renderer = Scenes.Flat(1000, 1, workers);
        renderer.Lines = new LineStyle(1, Stippled: true, Pattern: 0x0103, Repeat: 3);
        renderer.Draw(
            PrimitiveType.LineStrip,
            new VertexArrays([.. Enumerable.Range(0, 1001).Select(x => new Vector3(x + 0.5f, 0.5f, 0))]));
        var expected = Enumerable
            .Range(0, 1000)
            .Select(x => x / 3 % 16 is 0 or 1 or 8 ? Pictures.White : Pictures.Black);
        Assert.Equal(expected, renderer.Target.Pixels());
    }

    [Fact]
    public void An_outlined_quad_has_no_diagonal()
    {
        using var renderer = Scenes.Flat();
        renderer.FrontMode = PolygonMode.Line;
        renderer.Rectangle(2.5f, 2.5f, 12.5f, 12.5f);
        Assert.Equal(40, Ink(renderer));
    }
}
