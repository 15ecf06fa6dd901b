namespace RetroEngine.Raster.Tests;

public sealed class CaptureTests
{
    [Fact]
    public void A_capture_holds_the_starting_picture_sprites_and_pixels_written_by_hand()
    {
        using var renderer = Scenes.Flat();
        renderer.Rectangle(0, 0, 9, 9);
        renderer.Texture = new Texture(2, 1, Pictures.Bytes(Pictures.Red, Pictures.Blue));
        renderer.BeginCapture();

        renderer.DrawSprites([new(new(4, 4), new(8, 4), new(2, 0), new(-2, 1), Vector4.One)]);
        renderer.Target.Row(0)[0] = Pictures.Green;
        renderer.Texture.Update(Pictures.Bytes(Pictures.Green, Pictures.White));
        renderer.Rectangle(20, 0, 30, 9);

        Assert.Equal(renderer.Target.Pixels(), Scenes.Play(renderer.EndCapture()));
    }

    [Fact]
    public void What_was_drawn_on_another_target_is_captured_as_a_texture()
    {
        using var renderer = Scenes.Flat();
        var screen = renderer.Target;
        var other = new Framebuffer(4, 4);
        var texture = new Texture(4, 4);
        renderer.BeginCapture();
        renderer.Target = other;
        renderer.Clear(new Vector4(0, 1, 0, 1));
        texture.CopyFrom(other, other.Bounds);
        renderer.Target = screen;
        renderer.Texture = texture;
        renderer.Rectangle(0, 0, 9, 9);

        Assert.Equal(Pictures.Green, renderer.At(1, 1));
        Assert.Equal(screen.Pixels(), Scenes.Play(renderer.EndCapture()));
    }

    [Fact]
    public void A_floor_that_passes_the_eye_is_clear_underfoot_in_the_renderer_and_in_its_capture()
    {
        using var renderer = Scenes.Flat();
        renderer.Fog = new FogState { Mode = FogMode.Linear, Start = 3, End = 15, Color = Vector4.UnitX };
        renderer.BeginCapture();
        renderer.Floor();

        Assert.Equal(Pictures.White, renderer.At(16, 0));
        Assert.InRange(Pictures.Differing(Scenes.Play(renderer.EndCapture()), renderer.Target.Pixels(), 32), 0, 0.3);
    }

    [Fact]
    public void A_capture_holds_the_accumulation_buffer()
    {
        using var renderer = Scenes.Flat();
        renderer.Rectangle(0, 0, 9, 9);
        renderer.Accumulate(AccumulateOperation.Load, 0.4f);
        renderer.BeginCapture();
        renderer.Clear(Vector4.UnitW);
        renderer.Accumulate(AccumulateOperation.Return, 1);

        Assert.Equal(102, Pictures.Channel(renderer.At(1, 1), 0));
        Assert.Equal(renderer.Target.Pixels(), Scenes.Play(renderer.EndCapture()));
    }
}
