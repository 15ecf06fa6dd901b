namespace RetroEngine.Raster.Tests;

public sealed class EraLookTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Dither_uses_only_its_levels_and_keeps_the_mean(bool asSprite)
    {
        using var renderer = Scenes.Flat(16, 16);
        renderer.Dither = Dither.Rgb555;
        renderer.Color = new Vector4(0.4f, 0, 1, 1);
        renderer.Depth = new DepthState(Comparison.Always);
        if (asSprite)
        {
            renderer.DrawSprites([new(default, new(16), default, default, renderer.Color)]);
        }
        else
        {
            renderer.Rectangle(0, 0, 16, 16);
        }

        var pixels = renderer.Target.Pixels();
        Assert.Equal([Pictures.Blue | 99, Pictures.Blue | 107], pixels.Distinct().Order());
        Assert.Equal(102, pixels.Average(pixel => pixel & 255), 0.5);
        Assert.Equal(pixels[..64], pixels[64..128]);
    }

    [Fact]
    public void Without_a_pattern_dither_rounds_to_the_nearest_level()
    {
        using var renderer = Scenes.Flat(8, 8);
        renderer.Dither = new Dither(1, 2, 8, Ordered: false);
        renderer.Color = new Vector4(0.6f, 0.3f, 0.2f, 1);
        renderer.Rectangle(0, 0, 8, 8);
        Assert.Equal([Pictures.Black | 255 | 85 << 8 | 51 << 16], renderer.Target.Pixels().Distinct());
    }

    [Fact]
    public void Affine_texturing_strays_no_farther_than_its_limit()
    {
        static int[] Draw(float warp)
        {
            using var renderer = Scenes.Flat();
            renderer.Texture = new Texture(1, 256, Pictures.Bytes([.. Enumerable.Range(0, 256).Select(v => (uint)v)]));
            renderer.Sampler = Sampler.Nearest with { Wrap = TextureWrap.ClampToEdge };
            renderer.AffineWarp = warp;
            renderer.Floor(behind: -1);
            return [.. renderer.Target.Pixels().Select(pixel => Pictures.Channel(pixel, 0))];
        }

        int Stray(float warp) => Draw(0).Zip(Draw(warp), (a, b) => Math.Abs(a - b)).Max();
        Assert.InRange(Stray(0.1f), 25, 26);
        Assert.InRange(Stray(float.PositiveInfinity), 100, 255);
    }

    [Fact]
    public void Vertices_snap_to_the_grid()
    {
        using var snapped = Scenes.Flat();
        using var exact = Scenes.Flat();
        snapped.VertexSnap = 4;
        snapped.Rectangle(5.9f, 2.1f, 18.2f, 21);
        exact.Rectangle(4, 4, 20, 20);
        Assert.Equal(exact.Target.Pixels(), snapped.Target.Pixels());
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 127)]
    public void Fog_at_vertices_is_blended_between_them(bool perVertex, int red)
    {
        using var renderer = Scenes.Flat(33, 4);
        renderer.Fog = new FogState { Mode = FogMode.Linear, End = 0.2f, PerVertex = perVertex };
        renderer.Draw(
            PrimitiveType.Quads,
            new VertexArrays([new(0, 0, 0), new(33, 0, -1), new(33, 4, -1), new(0, 4, 0)]));
        Assert.InRange(Pictures.Channel(renderer.At(16, 1), 0), red, red + 1);
    }

    [Theory]
    [InlineData(Shading.Smooth, 0, 10)]
    [InlineData(Shading.Phong, 250, 255)]
    public void Only_lighting_each_pixel_finds_a_highlight_between_vertices(Shading shading, int least, int most)
    {
        using var renderer = Scenes.Flat(33, 33);
        renderer.Shading = shading;
        renderer.Lighting = new LightingState { Ambient = default };
        renderer.Material = new SurfaceMaterial { Diffuse = Vector4.UnitW, Specular = Vector4.One, Shininess = 40 };
        renderer.SetLight(0, new LightSource { Position = new Vector4(16.5f, 16.5f, 8, 1) });
        renderer.Rectangle(0, 0, 33, 33);
        Assert.InRange(Pictures.Channel(renderer.At(16, 16), 0), least, most);
        Assert.InRange(Pictures.Channel(renderer.At(0, 0), 0), 0, 10);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    [InlineData(180)]
    public void A_ridge_in_a_bump_map_is_bright_on_the_side_towards_the_light(float turn)
    {
        using var renderer = Scenes.Flat();
        var ridge = Pictures.Bytes(Pictures.Black, Pictures.Black, Pictures.White, Pictures.Black);
        renderer.Bump = new BumpMap(Texture.NormalsFromHeights(4, 1, ridge, 2));
        renderer.Lighting = new LightingState();
        renderer.ModelView.Translate(new Vector3(16, 16, 0));
        renderer.ModelView.Rotate(turn, Vector3.UnitZ);
        renderer.SetLight(0, new LightSource { Position = new Vector4(-1, 0, 1, 0) });
        renderer.Rectangle(-16, -16, 16, 16);
        int Brightness(float x)
        {
            var at = PortableMath.Transform(new Vector3(x, 0, 0), renderer.ModelView.Current);
            return Pictures.Channel(renderer.At((int)at.X, (int)at.Y), 0);
        }

        Assert.InRange(Brightness(-4), 205, 220);
        Assert.InRange(Brightness(4), 150, 160);
        Assert.InRange(Brightness(12), 5, 15);
    }
}
