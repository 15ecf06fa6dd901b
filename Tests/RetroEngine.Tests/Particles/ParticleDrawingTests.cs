using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class ParticleDrawingTests
{
    private static readonly Color Paper = new(0.8f, 0.8f, 0.8f);

    [Theory]
    [InlineData(1, 255, 0)]
    [InlineData(0.5f, 255, 0.4f)]
    [InlineData(0, 255, 0.8f)]
    [InlineData(1, 128, 0.4f)]
    [InlineData(0.5f, 128, 0.6f)]
    [InlineData(1, 0, 0.8f)]
    public void Multiplying_fades_with_a_particles_alpha_alike_in_2D_and_3D(float alpha, byte texelAlpha, float green)
    {
        using var stage = new Stage(new Vector3(0, 0, 6));
        stage.Add(new SceneEnvironment { Background = Paper });
        var texture = Texels(1, 255, 255, 255, texelAlpha);
        Color[] colors = [Red with { A = alpha }];
        stage.Add(Still() with { Blend = BlendMode.Multiply, Colors = colors, Texture = texture });
        var flat = new Particles2D { Amount = 1, Burst = true, Speed = default, Size = new Vector2(8) };
        stage.App.Tree.Scene.AddChild("Flat")
            .Set(flat with { Blend = BlendMode.Multiply, Colors = colors, Texture = texture });

        stage.Game.Tick();
        stage.Expect(new Color(0.8f, green, green), Vector3.Zero);
        Assert.InRange(Gap(stage.At(Vector3.Zero), stage.Game.Draw().At(1, 1)), 0, 0.01f);
    }

    [Fact]
    public void Fog_takes_a_multiplying_particle_to_nothing()
    {
        using var stage = new Stage(new Vector3(0, 0, 6));
        stage.Add(new Fog { Color = Paper, End = 12 });
        stage.Add(Still() with { Blend = BlendMode.Multiply, Colors = [Color.Black with { A = 0.5f }] });
        stage.Game.Tick();
        stage.Expect(new Color(0.6f, 0.6f, 0.6f), Vector3.Zero);
    }

    [Fact]
    public void Particles_show_only_to_cameras_that_see_their_layers()
    {
        using var stage = new Stage();
        stage.Add(Still() with { Colors = [Red] }).Set(new Appearance { Layers = 2 });
        stage.Game.Tick();
        stage.Expect(Red, Vector3.Zero);
        stage.Camera.Get<Camera3D>().Layers = 1;
        stage.Expect(Color.Black, Vector3.Zero);
    }

    private static Particles3D Still() => new() { Amount = 1, Burst = true, Speed = default, Size = Vector2.One };
}
