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
        (renderer.Lines, renderer.Blend) = (new LineStyle(width, Smooth: true), BlendState.Alpha);
        renderer.Draw(PrimitiveType.Lines, new VertexArrays([new(4.2f, 9.3f, 0), new(28.2f, 16.3f, 0)]));
        Assert.Equal(25 * width, Ink(renderer), 0.6);
        Assert.InRange(renderer.Target.Pixels().Distinct().Count(), 12, 255);
    }

    [Fact]
    public void A_smooth_point_is_a_disc_with_a_soft_edge()
    {
        using var renderer = Scenes.Flat();
        (renderer.Points, renderer.Blend) = (new PointStyle(10, Smooth: true), BlendState.Alpha);
        renderer.Draw(PrimitiveType.Points, new VertexArrays([new(16.3f, 15.8f, 0)]));
        Assert.Equal(25 * Math.PI, Ink(renderer), 1.5);
        Assert.InRange(renderer.Target.Pixels().Distinct().Count(), 12, 255);
    }

    [Fact]
    public void A_loop_paints_each_of_its_pixels_once()
    {
        using var renderer = Scenes.Flat();
        (renderer.Blend, renderer.Color) = (BlendState.Additive, new Vector4(0.2f, 0, 0, 1));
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
