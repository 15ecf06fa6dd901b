namespace RetroEngine.Raster.Tests;

public sealed class ResourceTests
{
    [Fact]
    public void A_draw_sees_its_texture_as_it_was_then()
    {
        using var renderer = Scenes.Flat(2, 1);
        renderer.Texture = new Texture(1, 1, Pictures.Bytes(Pictures.Red));
        renderer.Sampler = Sampler.Bilinear;
        renderer.Depth = DepthState.Less;
        renderer.Rectangle(0, 0, 1, 1);
        renderer.Texture.Update(Pictures.Bytes(Pictures.Green));
        renderer.Rectangle(1, 0, 2, 1);
        Assert.Equal([Pictures.Red, Pictures.Green], renderer.Target.Pixels());
    }

    [Fact]
    public void Queued_draws_keep_their_border_colors_however_many_there_are()
    {
        using var renderer = Scenes.Flat(8, 1);
        renderer.Texture = new Texture(1, 1);
        renderer.TexCoord = new Vector4(5, 5, 0, 1);
        for (int x = 0; x < 8; x++)
        {
            var border = new Vector4(x / 255f, 0, 0, 1);
            renderer.Sampler = Sampler.Bilinear with { Wrap = TextureWrap.ClampToBorder, Border = border };
            renderer.Draw(PrimitiveType.Points, new VertexArrays([new(x + 0.5f, 0.5f, 0)]));
        }

        Assert.Equal(Enumerable.Range(0, 8), renderer.Target.Pixels().Select(pixel => Pictures.Channel(pixel, 0)));
    }

    [Fact]
    public void A_draw_sees_its_mesh_as_it_was_then()
    {
        using var renderer = Scenes.Flat(3, 1);
        var mesh = new Mesh(PrimitiveType.Points, new VertexArrays([new(0.5f, 0.5f, 0)]));
        renderer.Draw(mesh);
        mesh.Update(new VertexArrays([new(2.5f, 0.5f, 0)], colors: [new(1, 0, 0, 1)]));
        renderer.Draw(mesh);
        Assert.Equal([Pictures.White, Pictures.Black, Pictures.Red], renderer.Target.Pixels());
        Assert.Equal(new Vector3(2.5f, 0.5f, 0), mesh.Max);
    }

    [Fact]
    public void Two_renderers_on_one_target_draw_in_the_order_of_their_calls()
    {
        using var first = Scenes.Flat(1, 1);
        using var second = new Renderer(first.Target);
        second.Clear(new Vector4(0, 1, 0, 1));
        first.ColorMask = ColorChannels.Red;
        first.Rectangle(0, 0, 1, 1);
        Assert.Equal([Pictures.Red | Pictures.Green], first.Target.Pixels());
    }

    [Theory]
    [InlineData(true, Pictures.Red, Pictures.Blue)]
    [InlineData(false, Pictures.Blue, Pictures.Red)]
    public void A_copy_to_a_texture_goes_either_way_up(bool topRowFirst, uint first, uint second)
    {
        var picture = new Framebuffer(1, 2);
        var texture = new Texture(1, 2);
        picture.WritePixels(Pictures.Bytes(Pictures.Red, Pictures.Blue));
        texture.CopyFrom(picture, picture.Bounds, topRowFirst: topRowFirst);
        Assert.Equal([first, second], texture.Level(0).ToArray());
    }

    [Fact]
    public void Mipmaps_of_any_size_end_in_the_average()
    {
        var texture = new Texture(
            6,
            3,
            Pictures.Bytes([.. Enumerable.Range(0, 18).Select(i => i % 2 == 0 ? 200u : 0)]),
            mipmaps: true);
        Assert.Equal(3, texture.Levels);
        Assert.Equal([100u], texture.Level(2).ToArray());
    }

    [Fact]
    public void Sizes_and_areas_that_do_not_fit_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new Framebuffer(Framebuffer.MaxSize + 1, 1));
        Assert.Throws<ArgumentException>(() => new Texture(0, 1));
        Assert.Throws<ArgumentException>(() => new Texture(2, 2, new byte[15]));
        Assert.Throws<ArgumentException>(() =>
            new Texture(2, 2).Update(new PixelRect(1, 0, int.MaxValue, 1), new byte[16]));
        Assert.Throws<ArgumentException>(() => new Framebuffer(2, 2).ReadPixels(new byte[15]));
        Assert.Throws<ArgumentException>(() => new Framebuffer(2, 2).DepthAt(2, 0));
        Assert.Throws<ArgumentException>(() => new Mesh(PrimitiveType.Points, new VertexArrays([default]), [1]));
        Assert.Throws<ArgumentException>(() =>
            new Mesh(PrimitiveType.Points, new VertexArrays([default])).Update(default));
    }
}
